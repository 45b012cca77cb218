import type { Contributors, NamedPoints } from "../model/contributors.js";
import type { Holdings, Position, Share } from "../model/holdings.js";
import type { Listing } from "../model/securities.js";
import { counted, date, percent, signed, signedPercent } from "../format.js";
import { type Content, type Html, html } from "./html.js";
import { barsOf, block, type Column, securityName, table } from "./parts.js";

function shares(key: string, all: readonly Share[]): Html | false {
  const bar = barsOf(all.map(({ weight }) => weight));
  const columns: Column<Share>[] = [
    { title: `By ${key}`, kind: "text", cell: ({ name }) => name },
    { title: "", kind: "bar", cell: ({ weight }) => bar(weight) },
    { title: "Weight", cell: ({ weight }) => percent(weight) },
  ];
  return all.length > 0 && table(`Weight by ${key}`, columns, all, { fold: 10 });
}

/** With `reasonOf`, each name is a link to the security's reason for being in. */
export function composition(
  holdings: Holdings,
  securities: readonly Listing[],
  reasonOf?: (id: string) => string,
): Html {
  const { series, day, positions, sectors, countries, currencies } = holdings;
  const name = ({ security }: Position): Html => {
    const listing = securities[security]!;
    if (!reasonOf) return securityName(listing);
    return html`<a href="${reasonOf(listing.id)}">${securityName(listing)}</a>`;
  };
  const sector: Column<Position> = {
    title: "Sector",
    kind: "text",
    minor: true,
    cell: (each) => each.sector,
  };
  const columns: Column<Position>[] = [
    { title: "Security", kind: "text", cell: name },
    ...(sectors.length > 0 ? [sector] : []),
    { title: "Country", kind: "short", minor: true, cell: ({ country }) => country },
    { title: "Currency", kind: "short", minor: true, cell: ({ currency }) => currency },
    { title: "Weight", cell: ({ weight }) => percent(weight) },
  ];
  return html`${block(
      "Composition",
      `${counted(positions.length, "security", "securities")} in ${series} at the close of ${date(day)}, before any change after it. The country is the domicile.`,
      table("Composition", columns, positions, { fold: 10 }),
    )}
    <div class="shares">
      ${shares("sector", sectors)}${shares("country", countries)}${shares("currency", currencies)}
    </div>`;
}

interface Line {
  readonly label: Content;
  readonly points: number;
  readonly hasBar?: boolean;
}

/** Would not show as 0.00. */
function isVisible({ points }: NamedPoints): boolean {
  return Math.abs(points) >= 0.005;
}

export function contributors(given: Contributors, securities: readonly Listing[]): Html {
  const { series, from, to, level, change, largest, others, effects } = given;
  const lines: Line[] = [
    ...largest.map(({ security, points }) => ({
      label: securityName(securities[security]!),
      points,
      hasBar: true,
    })),
    ...(others.count > 0
      ? [{ label: counted(others.count, "other security", "other securities"), points: others.points }]
      : []),
    ...effects.filter(isVisible).map(({ name, points }) => ({ label: name, points, hasBar: true })),
    { label: `Change in ${series}`, points: change },
  ];
  const bar = barsOf(lines.filter(({ hasBar }) => hasBar).map(({ points }) => points));
  const columns: Column<Line>[] = [
    { title: "Source", kind: "text", cell: ({ label }) => label },
    { title: "", kind: "bar", cell: ({ points, hasBar }) => hasBar && bar(points) },
    { title: "Points", cell: ({ points }) => signed(points) },
    {
      title: "Return",
      minor: true,
      cell: ({ points }) => signedPercent(level > 0 ? points / level : undefined),
    },
  ];
  const title = largest.length > 0 ? "Largest contributors" : "What moved the level";
  const counts =
    largest.length > 0 ? " A security counts with its price, its currency and any reinvested dividends." : "";
  const note = `From the close of ${date(from)} to that of ${date(to)}.${counts}`;
  return block(title, note, table(title, columns, lines, { total: true }));
}

import type { Contributors, NamedPoints } from "../model/contributors.js";
import type { Holdings, Position, Share } from "../model/holdings.js";
import type { Listing } from "../model/securities.js";
import { counted, date, percent, signed, signedPercent } from "./format.js";
import { type Content, type Html, html } from "./html.js";
import { bar, block, type Column, securityName, table } from "./parts.js";

function shares(key: string, all: readonly Share[]): Html {
  const columns: Column<Share>[] = [
    { title: `By ${key}`, kind: "short", cell: ({ name }) => name },
    { title: "", kind: "bar", minor: true, cell: ({ weight }) => bar(weight, all[0]!.weight) },
    { title: "Weight", cell: ({ weight }) => percent(weight) },
  ];
  return table(`Weight by ${key}`, columns, all, { fold: 10 });
}

export function composition(holdings: Holdings, securities: readonly Listing[]): Html {
  const { series, day, positions, countries, currencies } = holdings;
  const columns: Column<Position>[] = [
    { title: "Security", kind: "text", cell: ({ security }) => securityName(securities[security]!) },
    { title: "Country", kind: "short", minor: true, cell: ({ country }) => country },
    { title: "Weight", cell: ({ weight }) => percent(weight) },
  ];
  return block(
    "Composition",
    `${counted(positions.length, "security", "securities")} in ${series} at the close of ${date(day)}, before any change after it. The country is the domicile.`,
    html`<div class="pair">
      ${table("Composition", columns, positions, { fold: 10 })}
      <div class="pair narrow">${shares("country", countries)}${shares("currency", currencies)}</div>
    </div>`,
  );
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
    ...effects.filter(isVisible).map(({ name, points }) => ({ label: name, points })),
    { label: `Change in ${series}`, points: change },
  ];
  const scale = Math.max(...largest.map(({ points }) => Math.abs(points)));
  const columns: Column<Line>[] = [
    { title: "Source", kind: "text", cell: ({ label }) => label },
    { title: "", kind: "bar", minor: true, cell: ({ points, hasBar }) => hasBar && bar(points, scale) },
    { title: "Points", cell: ({ points }) => signed(points) },
    { title: "Return", cell: ({ points }) => signedPercent(level > 0 ? points / level : undefined) },
  ];
  const title = largest.length > 0 ? "Largest contributors" : "What moved the level";
  const counts =
    largest.length > 0 ? " A security counts with its price, its currency and any reinvested dividends." : "";
  const note = `From the close of ${date(from)} to that of ${date(to)}.${counts}`;
  return block(title, note, table(title, columns, lines, { total: true }));
}

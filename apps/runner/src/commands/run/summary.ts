import { groupBy } from "@indexwright/core";
import { counted } from "@indexwright/core/host";
import { paramCells, type SeriesSummary, variedParams } from "@indexwright/results/internal";
import { formatTable } from "../../terminal/table.js";
import { change, printable, share } from "../../terminal/text.js";
import { disclosureLines } from "../../terminal/warnings.js";

const period = ({ from, to }: SeriesSummary): string => `${from} to ${to}`;

function seriesTable(all: readonly SeriesSummary[]): string {
  const rows = all.map((each) => [each.series, period(each), each.level, change(each.return)]);
  return formatTable(["series", "period", "last level", "return"], rows);
}

/** A row's values say which variant it is. What all rows have in common goes in the title. */
function comparisonTable(grid: string, all: readonly SeriesSummary[]): string {
  const names = variedParams(all);
  const variants = new Set(all.map(({ index }) => index)).size;
  const hasVersions = all.length > variants;
  const hasOnePeriod = new Set(all.map(period)).size === 1;
  const header = [
    ...names,
    ...(hasVersions ? ["series"] : []),
    ...(hasOnePeriod ? [] : ["period"]),
    ...["last level", "return", "volatility", "worst drawdown", "turnover"],
  ];
  const rows = all.map((each) => [
    ...paramCells(each, names),
    ...(hasVersions ? [grid + each.series.slice(each.index.length)] : []),
    ...(hasOnePeriod ? [] : [period(each)]),
    ...[
      each.level,
      change(each.return),
      share(each.volatility),
      change(each.worstDrawdown),
      share(each.turnover),
    ],
  ]);
  const title = `${counted(variants, "variant")} of ${grid}${hasOnePeriod ? `, ${period(all[0]!)}` : ""}`;
  return `${printable(title)}\n${formatTable(header, rows)}`;
}

/** What a run ends with: a table of its series, one for each grid, and what has to be said of them. */
export function summaryText(summaries: readonly SeriesSummary[], invented: boolean): string {
  const tables = [...groupBy(summaries, ({ grid }) => grid)].map(([grid, all]) =>
    grid === undefined ? seriesTable(all) : comparisonTable(grid, all),
  );
  const disclosed = summaries.map(({ grid, index, disclosures }) => ({ id: grid ?? index, disclosures }));
  const remarks = [...new Set(disclosureLines(disclosed)), ...(invented ? ["The data is invented."] : [])];
  return [...tables, remarks.join("\n")].filter(Boolean).join("\n\n");
}

import { readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { csvText } from "@indexwright/market-data";
import { valueText } from "../project/config/grid.js";
import { anyDiscloses } from "./result-files.js";
import type { SeriesSummary } from "./summary.js";

const FILE = "variants.csv";
const COLUMNS = [
  "grid",
  "index",
  "series",
  "from",
  "to",
  "level",
  "return",
  "volatility",
  "worst_drawdown",
  "turnover",
];
const PLACES = 6;

/** The parameters that any of these variants sets, in the config's order. */
export function variedParams(variants: readonly SeriesSummary[]): string[] {
  return [...new Set(variants.flatMap(({ params = {} }) => Object.keys(params)))];
}

export function paramCells({ params = {} }: SeriesSummary, names: readonly string[]): string[] {
  return names.map((name) => (Object.hasOwn(params, name) ? valueText(params[name]) : ""));
}

function rounded(figure = NaN): number | undefined {
  return Number.isFinite(figure) ? Number(figure.toFixed(PLACES)) : undefined;
}

/** The file that compares the variants, by its name, if there are any. */
export function comparisonFile(summaries: readonly SeriesSummary[]): Record<string, string> {
  const variants = summaries.filter(({ grid }) => grid !== undefined);
  if (variants.length === 0) return {};
  const names = variedParams(variants);
  const withDisclosure = anyDiscloses(variants);
  const header = [
    ...COLUMNS,
    ...names.map((name) => `params.${name}`),
    ...(withDisclosure ? ["disclosure"] : []),
  ];
  const rows = variants.map((each) => [
    ...[each.grid, each.index, each.series, each.from, each.to, each.level],
    ...[each.return, each.volatility, each.worstDrawdown, each.turnover].map(rounded),
    ...paramCells(each, names),
    ...(withDisclosure ? [each.disclosures.join(" ")] : []),
  ]);
  return { [FILE]: csvText(header, rows) };
}

/** An earlier run's comparison would pass for part of the new results. A user's own file of that name stays. */
export async function removeComparison(folder: string): Promise<void> {
  const text = await readFile(join(folder, FILE), "utf8").catch(() => "");
  if (text.startsWith(COLUMNS.join(","))) await rm(join(folder, FILE));
}

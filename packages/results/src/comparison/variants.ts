import { compareText } from "@indexwright/core";
import { csvText } from "@indexwright/core/host";
import { anyDiscloses } from "../files/result-files.js";
import type { SeriesSummary } from "./summary.js";

export const COMPARISON_FILE = "variants.csv";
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

export function sortedEntries(mapping: object): [string, unknown][] {
  return Object.entries(mapping).sort(([a], [b]) => compareText(a, b));
}

/** A value as tables and messages show it. */
export function valueText(value: unknown): string {
  if (typeof value === "string") return value;
  return JSON.stringify(value, (_, inner: unknown) =>
    inner?.constructor === Object ? Object.fromEntries(sortedEntries(inner)) : inner,
  );
}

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
  return { [COMPARISON_FILE]: csvText(header, rows) };
}

export function isComparison(text: string): boolean {
  return text.startsWith(COLUMNS.join(","));
}

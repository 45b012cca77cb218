import type { Performance } from "@indexwright/results/internal";
import { date, NO_VALUE, percent, signedPercent } from "../format.js";
import { type Html, html } from "./html.js";
import { block, type Column, table } from "./parts.js";

export interface Measured {
  readonly name: string;
  readonly currency?: string;
  readonly performance?: Performance;
}

export const SERIES: Column<Measured> = { title: "Series", kind: "short", cell: ({ name }) => name };

export const CURRENCY: Column<Measured> = {
  title: "Currency",
  kind: "text",
  minor: true,
  cell: ({ currency }) => currency || NO_VALUE,
};

export const PERIOD: readonly Column<Measured>[] = [
  {
    title: "From",
    minor: true,
    cell: ({ performance }) => (performance ? date(performance.first.day) : NO_VALUE),
  },
  {
    title: "To",
    minor: true,
    cell: ({ performance }) => (performance ? date(performance.last.day) : NO_VALUE),
  },
];

export const RETURN_AND_RISK: readonly Column<Measured>[] = [
  { title: "Return", cell: ({ performance }) => signedPercent(performance?.return) },
  { title: "Annualised", minor: true, cell: ({ performance }) => signedPercent(performance?.annualReturn) },
  { title: "Volatility", minor: true, cell: ({ performance }) => percent(performance?.volatility) },
  {
    title: "Worst drawdown",
    cell: ({ performance }) => percent(performance && (performance.worstDrawdown?.depth ?? 0)),
  },
];

/** A column for each series. */
function across<Row>(
  series: readonly Measured[],
  cell: (each: Measured, row: Row) => Html | string,
): Column<Row>[] {
  return series.map((each) => ({ title: each.name, cell: (row) => cell(each, row) }));
}

export function calendarYears(series: readonly Measured[]): Html | false {
  const all = series.flatMap(({ performance }) => performance?.years ?? []);
  const years = [...new Set(all.map(({ year }) => year))].sort((a, b) => b - a);
  const isPartial = (year: number): boolean => all.some((each) => each.year === year && each.partial);
  const columns: Column<number>[] = [
    {
      title: "Year",
      kind: "short",
      cell: (year) => html`${year} ${isPartial(year) && html`<span class="id">in part</span>`}`,
    },
    ...across<number>(series, ({ performance }, year) =>
      signedPercent(performance?.years.find((each) => each.year === year)?.return),
    ),
  ];
  const title = "Returns by calendar year";
  return years.length > 0 && block(title, false, table(title, columns, years));
}

export function worstDrawdowns(series: readonly Measured[]): Html | false {
  const lines = [
    ["Depth", "depth"],
    ["Peak", "peak"],
    ["Trough", "trough"],
    ["Recovered", "recovered"],
  ] as const;
  type Line = (typeof lines)[number];
  const cell = ({ performance }: Measured, [, key]: Line): string => {
    const worst = performance?.worstDrawdown;
    if (!worst) return NO_VALUE;
    const value = worst[key];
    if (value === undefined) return "not yet";
    return key === "depth" ? percent(value) : date(value);
  };
  const columns: Column<Line>[] = [
    { title: "Fall", kind: "short", cell: ([name]) => name },
    ...across(series, cell),
  ];
  const title = "Worst drawdown";
  return (
    series.some(({ performance }) => performance?.worstDrawdown) &&
    block(title, false, table(title, columns, lines))
  );
}

import type { Day } from "@indexwright/core";

export type Values = readonly (number | null)[];

/** Something with a value on some of a chart's days. */
export interface Line {
  readonly label: string;
  /** `band`, `tick` and `flag` have no scale: they fill the height, or mark the bottom or the top, where they are 1. */
  readonly style: "line" | "area" | "bars" | "dots" | "band" | "tick" | "flag";
  /** The name of a colour in the style sheet. */
  readonly colour: string;
  readonly dash?: number[];
  readonly values: Values;
  /** What the legend says of a value, given its position among the days. */
  readonly text: (value: number, at: number) => string;
}

/** A chart as data. */
export interface ChartSpec {
  readonly days: readonly Day[];
  readonly lines: readonly Line[];
  readonly height: number;
  /** Follows each figure on the axis. */
  readonly unit?: string;
  /** Each line starts at 100 on its first day in view. */
  readonly rebased?: boolean;
  /** Whether it has buttons for periods. */
  readonly periods?: boolean;
}

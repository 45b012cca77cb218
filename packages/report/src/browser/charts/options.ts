import uPlot from "uplot";
import { date, measure, NO_VALUE, SECONDS_A_DAY } from "../../format.js";
import { colour } from "../theme.js";
import type { ChartSpec, Line } from "./spec.js";

const MONTH = 30 * SECONDS_A_DAY;
const YEAR = 365 * SECONDS_A_DAY;

/** Never less than a day. uPlot takes these for calendar months and years. */
const TICK_STEPS = [
  ...[1, 2, 7, 15].map((days) => days * SECONDS_A_DAY),
  ...[1, 2, 3].map((months) => months * MONTH),
  ...[1, 2, 5, 10, 25, 50].map((years) => years * YEAR),
];

/** The scales of marks, on which 1 is the full height, just above the bottom, and just below the top. */
const MARK_SCALES: uPlot.Scales = {
  band: { auto: false, range: [0, 1] },
  tick: { auto: false, range: [0, 24] },
  flag: { auto: false, range: [0, 24], dir: -1 },
};

function isMark({ style }: Line): boolean {
  return style in MARK_SCALES || style === "dots";
}

function drawing({ style, colour: name, dash = [] }: Line): uPlot.Series {
  const paint = (): string => colour(name);
  const line = {
    stroke: paint,
    width: 1.5,
    dash: dash.map((length) => length * uPlot.pxRatio),
    spanGaps: true,
  };
  const solid = { stroke: paint, fill: paint, width: 0 };
  switch (style) {
    case "line":
      return line;
    case "area":
      return { ...line, fill: () => colour("area") };
    case "bars":
      return { ...solid, paths: uPlot.paths.bars!({ size: [0.6, 28] }) };
    case "dots":
      return {
        ...solid,
        paths: () => null,
        points: { show: true, size: 7, width: 1, stroke: () => colour("paper"), fill: paint },
      };
    case "band":
      return { ...solid, scale: style };
    case "tick":
    case "flag":
      return { ...solid, scale: style, paths: uPlot.paths.bars!({ size: [1, 2, 2] }) };
  }
}

/** Away from the chart, the legend has each line's last value. */
function seriesOf(line: Line, position: number): uPlot.Series {
  return {
    label: line.label,
    class: line.style,
    points: { show: false },
    ...drawing(line),
    value(plot, _value, _series, pointed) {
      const values = plot.data[position + 1]!;
      if (pointed === null && isMark(line)) return "";
      const at = pointed ?? values.findLastIndex((value) => value !== null);
      const value = values[at] ?? null;
      return value === null ? (isMark(line) ? "" : NO_VALUE) : line.text(value, at);
    },
  };
}

function borderStyle({ dash: [length] = [] }: Line): string {
  return length === undefined ? "solid" : length > 2 ? "dashed" : "dotted";
}

function axis(more: uPlot.Axis): uPlot.Axis {
  const grid = { stroke: () => colour("grid"), width: 1 };
  const font = `12px ${getComputedStyle(document.body).fontFamily}`;
  return { font, stroke: () => colour("muted"), grid, ticks: { ...grid, size: 4 }, ...more };
}

function dateLabels(_plot: uPlot, ticks: number[], _axis: number, _space: number, step: number): string[] {
  const length = step >= YEAR ? "YYYY".length : step >= MONTH ? "YYYY-MM".length : undefined;
  return ticks.map((seconds) => date(seconds / SECONDS_A_DAY).slice(0, length));
}

export function optionsOf({ days, lines, height, unit = "" }: ChartSpec, width: number): uPlot.Options {
  const hasBars = lines.some(({ style }) => style === "bars");
  return {
    width,
    height,
    padding: [8, 36, 0, 0],
    tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), "Etc/UTC"),
    scales: { ...MARK_SCALES, y: hasBars ? { range: (_plot, _min, max) => [0, max * 1.1 || 1] } : {} },
    axes: [
      axis({ size: 30, space: 76, incrs: TICK_STEPS, values: dateLabels, grid: { show: false } }),
      axis({ size: 60, values: (_plot, ticks) => ticks.map((tick) => measure(tick) + unit) }),
    ],
    series: [
      {
        label: "Date",
        class: "day",
        value: (_plot, _value, _series, at) => date(days[at ?? days.length - 1]!),
      },
      ...lines.map(seriesOf),
    ],
    legend: {
      markers: {
        width: 2,
        stroke: (_plot, series) => `var(--${lines[series - 1]!.colour})`,
        fill: () => "none",
        dash: (_plot, series) => borderStyle(lines[series - 1]!),
      },
    },
    cursor: {
      y: false,
      drag: { setScale: false, dist: 4 },
      points: { size: (_plot, series) => (isMark(lines[series - 1]!) ? 0 : 7) },
    },
  };
}

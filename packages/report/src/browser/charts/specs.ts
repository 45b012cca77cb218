import type { Day } from "@indexwright/core";
import type { LiveFactsheet } from "../../model/model.js";
import { fixed, signed } from "../../format.js";
import type { ChartKind } from "../../page/parts.js";
import type { ChartSpec, Line, Values } from "./spec.js";

const COLOURS = 7;
const DASHES = [[], [6, 3], [2, 3], [9, 3, 2, 3]];

/** Lines differ in their dashes too, for readers and printers that cannot tell their colours apart. */
function look(colour: number, dash = colour): Pick<Line, "style" | "colour" | "dash"> {
  return { style: "line", colour: `series-${colour % COLOURS}`, dash: DASHES[dash % DASHES.length] };
}

function numbers(levels: readonly (string | null)[]): Values {
  return levels.map((level) => (level === null ? null : Number(level)));
}

function rebasedLine(label: string, values: Values, style: ReturnType<typeof look>): Line {
  return { label, values, ...style, text: (value) => fixed(value) };
}

export function overview(factsheets: readonly LiveFactsheet[]): ChartSpec {
  const days = [...new Set(factsheets.flatMap(({ history }) => history.days))].sort((a, b) => a - b);
  const lines = factsheets.flatMap(({ history }, sheet) => {
    const positions = new Map(history.days.map((day, at) => [day, at]));
    return history.tracks.map(({ name, levels }, track) => {
      const values = numbers(days.map((day) => levels[positions.get(day) ?? -1] ?? null));
      return rebasedLine(name, values, look(sheet, track + Math.floor(sheet / COLOURS)));
    });
  });
  return { days, lines, height: 340, rebased: true, periods: true };
}

function levels({ history }: LiveFactsheet): ChartSpec {
  const { days, tracks, liveFrom = Infinity, rebalances, estimated, restated } = history;
  const lines = tracks.map((track, at): Line => ({
    label: track.name,
    values: numbers(track.levels),
    ...look(at),
    text: (_, day) => track.levels[day]!,
  }));
  const mark = (label: string, style: Line["style"], marked: readonly Day[], at?: Values): Line[] => {
    const wanted = new Set(marked);
    const values = days.map((day, position) => (wanted.has(day) ? (at ? at[position]! : 1) : null));
    return wanted.size === 0
      ? []
      : [{ label, style, colour: label.toLowerCase(), values, text: () => "yes" }];
  };
  const backtest = days.filter((day) => day < liveFrom);
  return {
    days,
    lines: [
      ...lines,
      ...mark("Backtest", "band", backtest),
      ...mark("Rebalance", "tick", rebalances),
      ...mark("Estimated", "dots", estimated, lines[0]?.values),
      ...mark("Restated", "flag", restated),
    ],
    height: 280,
    periods: true,
  };
}

const percentText = (value: number): string => `${fixed(value)}%`;

function drawdowns({ history: { days, tracks } }: LiveFactsheet): ChartSpec {
  const lines = tracks.map((track, at): Line => ({
    label: track.name,
    values: track.drawdowns.map((depth) => depth && depth * 100),
    ...look(at),
    ...(at === 0 && { style: "area" }),
    text: percentText,
  }));
  return { days, lines, height: 160, unit: "%" };
}

function turnover({ reviews }: LiveFactsheet): ChartSpec {
  const traded = reviews.filter((review) => review.turnover);
  const values = traded.map((review) => review.turnover!.fraction * 100);
  const line: Line = {
    label: "Turnover",
    style: "bars",
    colour: "fill",
    values,
    text: (value) => `${fixed(value, 1)}%`,
  };
  return { days: traded.map(({ adjustmentDay }) => adjustmentDay), lines: [line], height: 150, unit: "%" };
}

/** From the first day that all of them have, so that they start together. */
function benchmarks({ history: { days, tracks }, benchmarks: all }: LiveFactsheet): ChartSpec {
  const compared = all.filter((each) => each.relative);
  const start = days.indexOf(Math.max(...compared.map((each) => each.relative!.from)));
  const own = tracks.filter(({ name }) => compared.some(({ against }) => against === name));
  const lines = [...own, ...compared].map(({ name, levels }, at) =>
    rebasedLine(name, numbers(levels.slice(start)), look(at)),
  );
  return { days: days.slice(start), lines, height: 260, rebased: true, periods: true };
}

function relative({ history: { days }, benchmarks: all }: LiveFactsheet): ChartSpec {
  const compared = all.filter((each) => each.relative);
  const own = new Set(compared.map(({ against }) => against)).size;
  const lines = compared.map((each, at) =>
    rebasedLine(`${each.against} ÷ ${each.name}`, each.relative!.ratios, look(own + at, at)),
  );
  return { days, lines, height: 160 };
}

function effects({ history: { days }, effects: all = [] }: LiveFactsheet): ChartSpec {
  const lines = all.map(({ name, points }, at): Line => ({
    label: name,
    values: points,
    ...look(at),
    text: signed,
  }));
  return { days, lines, height: 190 };
}

export const FACTSHEET_CHARTS: Readonly<
  Record<Exclude<ChartKind, "overview">, (sheet: LiveFactsheet) => ChartSpec>
> = {
  levels,
  drawdowns,
  turnover,
  benchmarks,
  relative,
  effects,
};

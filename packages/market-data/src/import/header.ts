import { keyOf } from "../cells/text.js";
import { HEADERS } from "./vendors.js";

/** How far down a header may be, below titles. */
const HEAD_ROWS = 30;
/** A column of two levels as pandas names it in Parquet, or once it is flattened: ('Close', 'ACME'). */
const TUPLE = /^\('(.*)', '(.*)'\)$/;

type Line = readonly string[];

export interface Header {
  readonly titles: Line;
  /** For each column, if the header has them. */
  readonly tickers?: Line;
  readonly dateColumn: number;
  /** The position of the first row below it. */
  readonly end: number;
}

/** Alpha Vantage's client libraries number their columns, as in "4. close". */
export function headerKey(title: string): string {
  return keyOf(title.replace(/^\d+\. /, ""));
}

function dateIn(line: Line): number | undefined {
  const keys = line.map(headerKey);
  return HEADERS.date.map((name) => keys.indexOf(name)).find((position) => position >= 0);
}

const hasClose = (line: Line): boolean => line.some((title) => headerKey(title) === "close");

/** yfinance has the fields and the tickers on a level each, in either order. */
function stackedHeader(upper: Line, lower: Line, end: number): Header | undefined {
  if (!hasClose(upper) && !hasClose(lower)) return undefined;
  // In a workbook, equal neighbours on the upper level are one merged cell.
  let last = "";
  const filled = lower.map((cell, at) => (last = upper[at] || (cell && at > 1 ? last : "")));
  const [titles, tickers] = hasClose(upper) ? [filled, lower] : [lower, filled];
  const dateColumn = dateIn(filled) ?? 0;
  const isLabel = (at: number): boolean => at === dateColumn || /^(Price|Ticker)$/.test(filled[at]!);
  return {
    titles: titles.map((title, at) => (isLabel(at) ? "" : title)),
    tickers: tickers.map((ticker, at) => (isLabel(at) ? "" : ticker)),
    dateColumn,
    end,
  };
}

function isStacked([upper = [], lower = [], third = []]: readonly Line[]): boolean {
  const labels = [upper, lower].map(([first = ""]) => headerKey(first));
  if (labels.includes("price") && labels.includes("ticker")) return true;
  // Levels without names have the date's header on a line of its own, or nothing below it.
  if (labels.join("") === "" && dateIn(third) === 0 && !third.slice(1).some(Boolean)) return true;
  return dateIn(upper) === 0 && lower[0] === "" && lower.length > 1 && lower.slice(1).every(Boolean);
}

export function findHeader(cells: readonly Line[]): Header | undefined {
  const [first = [], second = []] = cells;
  if (first.some((title) => TUPLE.test(title))) {
    const levels = first.map((title) => TUPLE.exec(title)?.slice(1) ?? [title, ""]);
    const level = (nth: number): Line => levels.map((names) => names[nth]!);
    const header = stackedHeader(level(0), level(1), 1);
    // Parquet has an unnamed index last.
    return header && dateIn(level(0)) === undefined
      ? { ...header, dateColumn: Math.max(0, first.indexOf("")) }
      : header;
  }
  const stacked = isStacked(cells) ? stackedHeader(first, second, 2) : undefined;
  if (stacked) return stacked;
  for (const [at, titles] of cells.slice(0, HEAD_ROWS).entries()) {
    // pandas leaves the header of an unnamed index blank.
    const dateColumn = dateIn(titles) ?? (titles[0] === "" && hasClose(titles) ? 0 : undefined);
    if (dateColumn !== undefined && titles.length > 1) return { titles, dateColumn, end: at + 1 };
  }
  return undefined;
}

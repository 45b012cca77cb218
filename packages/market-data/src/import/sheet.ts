import { type Day, IndexwrightError } from "@indexwright/core";
import { keyOf } from "../cells/text.js";
import { readCells } from "../files/read-cells.js";
import { parseColumns, type TextColumn } from "./columns.js";
import { HEADERS } from "./vendors.js";

/** How far down a header may be, below titles. */
const HEAD_ROWS = 30;

interface Header {
  readonly titles: readonly string[];
  /** For each column, if the header has a line of them. */
  readonly tickers?: readonly string[];
  readonly dateColumn: number;
  /** The position of the first row below it. */
  readonly end: number;
}

/** Alpha Vantage's client libraries number their columns, as in "4. close". */
function headerKey(title: string): string {
  return keyOf(title.replace(/^\d+\. /, ""));
}

function findHeader(cells: readonly (readonly string[])[]): Header | undefined {
  const head = cells.slice(0, HEAD_ROWS).map((row) => row.map(headerKey));
  // yfinance writes the fields and the tickers on a line each, in either order.
  const [fields, tickers] = ["price", "ticker"].map((label) =>
    head.slice(0, 2).findIndex(([first]) => first === label),
  );
  if (fields! >= 0 && tickers! >= 0) {
    return { titles: cells[fields!]!, tickers: cells[tickers!], dateColumn: 0, end: 2 };
  }
  for (const [at, keys] of head.entries()) {
    const named = HEADERS.date.map((name) => keys.indexOf(name)).find((position) => position >= 0);
    // pandas leaves the header of an unnamed index blank.
    const dateColumn = named ?? (keys[0] === "" && keys.includes("close") ? 0 : undefined);
    if (dateColumn !== undefined && keys.length > 1) return { titles: cells[at]!, dateColumn, end: at + 1 };
  }
  return undefined;
}

/** A vendor's file: a header, and rows that each have a date. */
export class Sheet {
  /** For each column, its header without case, spaces or punctuation. */
  readonly headers: readonly string[];
  /** For each row, its number in the file. */
  readonly rowNumbers: number[] = [];
  readonly #header: Header;
  readonly #rows: (readonly string[])[] = [];

  private constructor(
    readonly file: string,
    cells: readonly (readonly string[])[],
    header: Header,
  ) {
    this.#header = header;
    this.headers = header.titles.map(headerKey);
    cells.forEach((row, at) => {
      // A row with one cell is a footer, or a date with nothing to say.
      if (at < header.end || row.filter(Boolean).length < 2) return;
      if (row.slice(header.titles.length).some(Boolean)) {
        const problem = "The row has more cells than the header.";
        throw new IndexwrightError("bad-data", problem, "Download the file again.", { file, row: at + 1 });
      }
      this.#rows.push(row);
      this.rowNumbers.push(at + 1);
    });
  }

  /** Undefined if the file has no column of dates. */
  static async read(file: string): Promise<Sheet | undefined> {
    const cells = await readCells(file);
    const header = findHeader(cells);
    return header && new Sheet(file, cells, header);
  }

  get dateColumn(): number {
    return this.#header.dateColumn;
  }

  /** The tickers in the header, if it has any. */
  get tickers(): string[] | undefined {
    const { tickers } = this.#header;
    return tickers && [...new Set(tickers.slice(1).filter(Boolean))];
  }

  /** The position of the column with the first of these headers, or -1. */
  find(names: readonly string[], ticker?: string): number {
    const isOwn = (at: number): boolean => ticker === undefined || this.#header.tickers?.[at] === ticker;
    const positions = names.map((name) =>
      this.headers.findIndex((header, at) => header === name && isOwn(at)),
    );
    return positions.find((at) => at >= 0) ?? -1;
  }

  column(at: number): TextColumn {
    return { name: this.#header.titles[at]!, texts: this.#rows.map((row) => row[at] ?? "") };
  }

  days(): Day[] {
    return parseColumns("dates", [{ ...this.column(this.dateColumn), name: "date" }], this)[0]!;
  }

  /** The numbers in each of some columns, with NaN where one is missing. */
  numbers(positions: readonly number[]): number[][] {
    return parseColumns(
      "decimal",
      positions.map((at) => this.column(at)),
      this,
    );
  }
}

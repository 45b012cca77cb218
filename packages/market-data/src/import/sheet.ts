import { type Day, IndexwrightError } from "@indexwright/core";
import { mayBeMissing } from "../cells/words.js";
import { vendorCells } from "./cells.js";
import { type Dialect, parseColumns, type TextColumn } from "./columns.js";
import { findHeader, type Header, headerKey } from "./header.js";
import { HEADERS } from "./vendors.js";

/** A vendor's file: a header, and rows that each have a date. */
export class Sheet {
  /** For each column, its header without case, spaces or punctuation. */
  readonly headers: readonly string[];
  /** For each row, its number in the file. */
  readonly rowNumbers: number[] = [];
  readonly #header: Header;
  #days: Day[] | undefined;
  readonly #rows: (readonly string[])[] = [];

  private constructor(
    readonly file: string,
    cells: readonly (readonly string[])[],
    header: Header,
    private readonly dialect: Dialect,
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
  static async read(file: string, dialect: Dialect): Promise<Sheet | undefined> {
    const cells = await vendorCells(file);
    const header = findHeader(cells);
    return header && new Sheet(file, cells, header, dialect);
  }

  get titles(): readonly string[] {
    return this.#header.titles;
  }

  get dateColumn(): number {
    return this.#header.dateColumn;
  }

  /** The tickers in the header, if it has any. */
  get tickers(): string[] | undefined {
    const { tickers } = this.#header;
    return tickers && [...new Set(tickers.filter(Boolean))];
  }

  /** The positions of a ticker's columns, or of all. */
  columnsOf(ticker?: string): number[] {
    return [...this.headers.keys()].filter(
      (at) => ticker === undefined || this.#header.tickers?.[at] === ticker,
    );
  }

  /** The position of the column with the first of these headers, or -1. */
  find(names: readonly string[], ticker?: string): number {
    const own = this.columnsOf(ticker);
    return names.flatMap((name) => own.filter((at) => this.headers[at] === name))[0] ?? -1;
  }

  /** The cells of the column with the first of these headers, blank where they say that there is no value. */
  texts(names: readonly string[], ticker?: string): readonly string[] | undefined {
    const at = this.find(names, ticker);
    if (at < 0) return undefined;
    const { texts } = this.column(at);
    // NA and NULL are tickers, but a spreadsheet's #N/A is none.
    const isBlank = (text: string): boolean =>
      mayBeMissing(text) && (names !== HEADERS.ticker || text.startsWith("#"));
    return texts.map((text) => (isBlank(text) ? "" : text));
  }

  column(at: number): TextColumn {
    return { name: this.#header.titles[at]!, texts: this.#rows.map((row) => row[at] ?? "") };
  }

  /** The dates as they are written. `usual` is the vendor's order, for a file that does not show its own. */
  days(usual?: Dialect["dates"]): Day[] {
    const column = { ...this.column(this.dateColumn), name: "date" };
    return (this.#days ??= parseColumns("dates", [column], this, this.dialect, usual)[0]!);
  }

  /** The numbers in each of some columns, with NaN where one is missing. */
  numbers(columns: readonly TextColumn[]): number[][] {
    return parseColumns("decimal", columns, this, this.dialect);
  }
}

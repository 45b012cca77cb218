import { formatDay } from "@indexwright/core";

/** A cell as its file has it. Only workbooks and Parquet have numbers and truth values. A date is ISO text. */
export type Cell = string | number | boolean;

/** One row of a sheet. The object is reused for the next row. */
export interface Row {
  /** As an editor counts them. */
  readonly line: number;
  readonly width: number;
  /** In a text file, cell n is these UTF-8 bytes from `bounds[2n]` up to `bounds[2n + 1]`. */
  readonly bytes: Buffer | undefined;
  readonly bounds: Int32Array;
  /** Throws for a formula with no result. */
  cell(at: number): Cell;
  /** Of a workbook: text by which to tell what kind of row this is, even where `cell` would throw. */
  shown?(at: number): string;
}

/** Whole lines of a text file, and a reader's place in them. */
export interface Run {
  /** They end with a line feed. */
  readonly bytes: Buffer;
  /** The same bytes. */
  readonly words: DataView;
  position: number;
  line: number;
}

/** How the caller wants a sheet read, once it has seen the head. */
export interface Wanted {
  /** The position of the row that names the columns. */
  readonly header?: number;
  /** The positions of the columns in which a plain number is a spreadsheet's serial date. */
  readonly dates?: readonly number[];
  /** Whether a Parquet file's instants come with their times and offsets, and not as dates. */
  readonly times?: boolean;
  /** Is offered the lines after each row of a text file. Those that it moves past are not visited. */
  readonly readRun?: (run: Run) => void;
}

/** The rows of a text file, of a Parquet file, or of one sheet of a workbook. */
export interface Sheet {
  /** Only a workbook's sheets have names. */
  readonly name?: string;
  /** Only a text file has one. */
  readonly separator?: string;
  /** A guess, by which to make room for them. */
  readonly expectedRows?: number;
  /** The first rows, in which to look for the header. */
  readonly head: readonly (readonly string[])[];
  /** What ended the head early, if anything did. */
  readonly headError?: Error;
  /** Only a Parquet file has these: the positions of the columns that are a data frame's index. */
  readonly rowIndexes?: readonly number[];
  /** Visits every row, those of the head too, and the first 100,000 blank ones at least. It can be called once. */
  eachRow(visit: (row: Row) => void, wanted?: Wanted): Promise<void>;
}

export type SheetUser<Result> = (sheets: readonly Sheet[]) => Promise<Result>;

/** A row whose cells come from a library, or from memory. */
export class TypedRow implements Row {
  line = 0;
  readonly bytes = undefined;
  readonly bounds: Int32Array = new Int32Array();

  constructor(
    readonly width: number,
    readonly cell: (at: number) => Cell,
  ) {}
}

export function dateCell(day: number): string {
  return Math.abs(day) < 3e6 ? formatDay(day) : "not a date";
}

/** A cell as a spreadsheet shows it. */
export function textOf(cell: Cell): string {
  return typeof cell === "boolean" ? String(cell).toUpperCase() : String(cell);
}

export function textsOf(row: Row): string[] {
  const texts: string[] = [];
  for (let at = 0; at < row.width; at++) texts.push((row.shown?.(at) ?? textOf(row.cell(at))).trim());
  return texts;
}

import { DayColumn } from "../columns/day-column.js";
import type { ColumnReader } from "../columns/reader.js";
import { type Fault, quote } from "../files/fault.js";
import { type Row, type Run, textOf, textsOf, TypedRow } from "../files/sheet.js";
import type { ChosenSheet } from "../layout/choose-sheet.js";
import { type Header, isDate } from "../layout/header.js";
import { isFiller, isNote } from "../layout/notes.js";
import { RowShape } from "../layout/row-shape.js";
import { PlainRows } from "./plain-rows.js";
import type { TableBuilder } from "./table-builder.js";

const LONGEST_FOOTER = 1000;

interface Binding<Reader = ColumnReader> {
  readonly reader: Reader;
  /** The position of the column's cell in a row. */
  readonly at: number;
}

interface Note {
  readonly row: number;
  readonly text: string;
}

interface WideBinding {
  readonly across: ColumnReader;
  readonly value: ColumnReader;
  readonly names: Row;
  readonly positions: readonly number[];
}

function isBlankAt(row: Row, at: number): boolean {
  return row.bytes ? row.bounds[2 * at] === row.bounds[2 * at + 1] : row.cell(at) === "";
}

/** Sorts the rows of a sheet into titles, data, footers and faults, and gives the data to a table. */
export class SheetReader {
  readonly #table: TableBuilder;
  readonly #file: string;
  readonly #header: Header;
  readonly #shape: RowShape;
  /** A required day column. A date in it marks a row of data. */
  readonly #anchor: Binding<DayColumn> | undefined;
  readonly #others: readonly Binding[];
  readonly #required: readonly number[];
  readonly #wide: WideBinding | undefined;
  readonly #plain: PlainRows | undefined;
  /** Rows that are a footer, unless data follows them. */
  #notes: Note[] = [];
  #position = -1;

  constructor(table: TableBuilder, file: string, { sheet: { separator }, header }: ChosenSheet) {
    const { matches, wide } = header;
    const origin = JSON.stringify([separator, header.cells]);
    const columns = [...matches.keys(), ...(wide ? [wide.across, wide.value] : [])];
    table.begin({ file, separator, origin, wideValue: wide?.value }, columns);
    const bindings = table.schema.columns.flatMap(({ name, optional }) => {
      const at = matches.get(name)?.[0];
      return at === undefined ? [] : [{ reader: table.reader(name), at, optional }];
    });
    const required = bindings.filter(({ optional }) => !optional);
    this.#table = table;
    this.#file = file;
    this.#header = header;
    this.#shape = new RowShape(header, separator);
    this.#anchor = required.find(({ reader }) => reader instanceof DayColumn) as
      Binding<DayColumn> | undefined;
    this.#others = bindings.filter(({ reader }) => reader !== this.#anchor?.reader);
    this.#required = required.map(({ at }) => at);
    this.#wide = wide && {
      across: table.reader(wide.across),
      value: table.reader(wide.value),
      names: new TypedRow(wide.names.length, (at) => wide.names[at]!),
      positions: wide.names.flatMap((name, at) => (name === "" ? [] : [at])),
    };
    const readers = header.cells.map((_, at) => bindings.find((each) => each.at === at)?.reader);
    const isPlain =
      !wide && bindings.every(({ reader }) => readers.includes(reader) && PlainRows.canRead(reader));
    if (isPlain && separator && this.#anchor)
      this.#plain = new PlainRows(table, separator, readers, this.#anchor.reader);
  }

  readRun(run: Run): void {
    // By now a row like these has been visited, and one more has no effect on how others are judged.
    if (this.#shape.hasExactRows && this.#notes.length === 0) this.#plain?.read(run);
  }

  visit(row: Row): void {
    if (++this.#position <= this.#header.position) return this.#checkTitle(row);
    if (this.#shape.isRegular(row) && this.#isPlainlyData(row)) return this.#take(row);

    const cells = textsOf(row);
    if (isFiller(cells) || this.#header.cells.every((cell, at) => cell === (cells[at] ?? ""))) return;
    if (this.#isNote(cells) && this.#notes.length < LONGEST_FOOTER) {
      this.#notes.push({ row: row.line, text: cells.filter(Boolean).join(", ") });
      return;
    }
    const fault = this.#shape.faultOf(cells, row.line);
    if (fault) return this.#refuse(fault);
    this.#anchor?.reader.read(row, this.#anchor.at, this.#table.length);
    this.#take(row);
  }

  end(): void {
    for (const fault of this.#shape.lateFaults()) this.#refuse(fault);
    const [first, ...more] = this.#notes;
    if (!first) return;
    this.#table.report.add("warning", this.#file, {
      code: "footer-skipped",
      message: `${quote(first.text)}${more.length > 0 ? " and the rows below it were" : " was"} skipped as a footer.`,
      remedy: "If it is data, correct it.",
      row: first.row,
    });
  }

  /** For a row with a date, this reads the date too. */
  #isPlainlyData(row: Row): boolean {
    const anchor = this.#anchor;
    if (!anchor) {
      const texts = textsOf(row);
      return this.#hasData(texts) && !isFiller(texts) && texts.join() !== this.#header.cells.join();
    }
    anchor.reader.read(row, anchor.at, this.#table.length);
    return anchor.reader.hasDateAt(this.#table.length);
  }

  /** Whether a row has what a row of data has, whatever else is wrong with it. */
  #hasData(cells: readonly string[]): boolean {
    const filled = this.#required.filter((at) => cells[at]).length;
    const date = this.#anchor && (cells[this.#anchor.at] ?? "");
    return filled === this.#required.length && (date === undefined || /^\d/.test(date) || isDate(date));
  }

  #isNote(cells: readonly string[]): boolean {
    // A row of data starts with its date here, so one with no digit at all is a footer or a row of units.
    const isWords = this.#anchor?.at === 0 && /^[^\d\p{Cc}]+$/u.test(cells.join(""));
    return isWords || (!this.#hasData(cells) && isNote(cells));
  }

  #take(row: Row): void {
    if (this.#notes.length > 0) this.#refuseNotes();
    if (this.#wide) return this.#takeWide(row, this.#wide);
    this.#readOthers(row);
    this.#table.commit(row.line);
  }

  #readOthers(row: Row): void {
    const others = this.#others;
    const index = this.#table.length;
    for (let nth = 0; nth < others.length; nth++) others[nth]!.reader.read(row, others[nth]!.at, index);
  }

  #takeWide(row: Row, { across, value, names, positions }: WideBinding): void {
    const table = this.#table;
    for (const at of positions) {
      if (isBlankAt(row, at)) continue;
      this.#anchor?.reader.read(row, this.#anchor.at, table.length);
      this.#readOthers(row);
      across.read(names, at, table.length);
      value.read(row, at, table.length);
      table.commit(row.line);
    }
  }

  #checkTitle(row: Row): void {
    if (!this.#anchor || this.#position === this.#header.position || row.width < this.#shape.named) return;
    const isFull = [...this.#required, ...(this.#wide?.positions.slice(0, 1) ?? [])].every(
      (at) => !isBlankAt(row, at),
    );
    if (!isFull || !isDate(textOf(row.cell(this.#anchor.at)))) return;
    const message = "This row stands above the header, but looks like data.";
    this.#refuse({
      code: "stray-row",
      message,
      remedy: "Move it below the header, or remove it.",
      row: row.line,
    });
  }

  #refuseNotes(): void {
    for (const { row, text } of this.#notes) {
      const message = `The row ${quote(text)} stands among the data, but is not a row of the table.`;
      this.#refuse({
        code: "stray-row",
        message,
        remedy: "Correct it. If it is a total, a note or a row of units, remove it.",
        row,
      });
    }
    this.#notes = [];
  }

  #refuse(fault: Fault): void {
    this.#table.report.add("error", this.#file, fault);
  }
}

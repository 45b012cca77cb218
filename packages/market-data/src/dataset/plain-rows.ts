import { CodedColumn } from "../columns/coded-column.js";
import type { DayColumn } from "../columns/day-column.js";
import { NumberColumn } from "../columns/number-column.js";
import { type ColumnReader, grown } from "../columns/reader.js";
import type { Run } from "../files/sheet.js";
import type { TableBuilder } from "./table-builder.js";

const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;

/** The cells at one position of the rows. */
interface Cells {
  /** Reads the cell that starts at `from` into a row of the table. Returns where it ends, or -1 if it is not plain. */
  read(bytes: Buffer, words: DataView, from: number, index: number): number;
}

/** `ends` has a 1 for each byte that a plain cell cannot hold. */
function endOf(bytes: Buffer, from: number, ends: Uint8Array): number {
  let at = from;
  while (ends[bytes[at]!] === 0) at++;
  return at;
}

/** Cells that the column has met before. In a sorted file, what followed a cell the last time follows it again. */
class KnownCells implements Cells {
  /** By code, the code that came next, plus 1. */
  #next = new Int32Array(1);
  #last = 0;

  constructor(
    readonly column: CodedColumn,
    readonly ends: Uint8Array,
  ) {}

  read(bytes: Buffer, words: DataView, from: number, index: number): number {
    let code = this.#next[this.#last]! - 1;
    let to = code < 0 ? -1 : this.column.interner.endAt(code, words, from, bytes.length);
    if (to < 0 || this.ends[bytes[to]!] === 0) {
      to = endOf(bytes, from, this.ends);
      code = this.column.interner.find(bytes, from, to);
      if (code < 0) return -1;
      if (code >= this.#next.length) this.#next = grown(this.#next, 2 * code);
      this.#next[this.#last] = code + 1;
    }
    this.column.codes[index] = this.#last = code;
    return to;
  }
}

class Numbers implements Cells {
  constructor(
    readonly column: NumberColumn,
    readonly separator: number,
  ) {}

  read(bytes: Buffer, _: DataView, from: number, index: number): number {
    return this.column.readDigits(bytes, from, this.separator, index);
  }
}

class IgnoredCells implements Cells {
  constructor(readonly ends: Uint8Array) {}

  read(bytes: Buffer, _: DataView, from: number): number {
    return endOf(bytes, from, this.ends);
  }
}

/**
 * Reads in one pass the rows of a text file that leave nothing to decide: they are as wide as the header, have a
 * date, and hold only bare numbers and cells that were met before. Nearly all rows of a large file are such.
 * It stops at any other, which `SheetReader` then takes, so the table is the same with and without it.
 */
export class PlainRows {
  readonly #table: TableBuilder;
  readonly #dates: DayColumn;
  readonly #separator: number;
  readonly #cells: readonly Cells[];
  readonly #numbers: readonly NumberColumn[];

  /** `readers` has the column of each position. Each must pass `canRead`. */
  constructor(
    table: TableBuilder,
    separator: string,
    readers: readonly (ColumnReader | undefined)[],
    dates: DayColumn,
  ) {
    this.#table = table;
    this.#dates = dates;
    this.#separator = separator.charCodeAt(0);
    const ends = new Uint8Array(256);
    for (const byte of [this.#separator, LF, CR, QUOTE]) ends[byte] = 1;
    this.#cells = readers.map((reader) => {
      if (reader instanceof CodedColumn) return new KnownCells(reader, ends);
      return reader instanceof NumberColumn ? new Numbers(reader, this.#separator) : new IgnoredCells(ends);
    });
    this.#numbers = readers.filter((reader) => reader instanceof NumberColumn);
  }

  /** The amounts and ratios of actions look at the text of each cell. */
  static canRead(reader: ColumnReader): boolean {
    return reader instanceof CodedColumn || reader.constructor === NumberColumn;
  }

  /** Moves `run` past the plain rows that it is at. */
  read(run: Run): void {
    const table = this.#table;
    const { bytes, words } = run;
    let { position } = run;
    let index = table.length;
    for (const { capacity } = table; position < bytes.length && index < capacity; index++) {
      const next = this.#readRow(bytes, words, position, index);
      if (next < 0) break;
      position = next;
    }
    const count = index - table.length;
    table.commit(run.line, count);
    run.position = position;
    run.line += count;
    for (const column of this.#numbers) column.forget(table.length);
  }

  /** Returns where the next row starts, or -1. */
  #readRow(bytes: Buffer, words: DataView, from: number, index: number): number {
    const cells = this.#cells;
    let at = from;
    for (let nth = 0; nth < cells.length; nth++) {
      if (nth > 0 && bytes[at++] !== this.#separator) return -1;
      const first = bytes[at];
      if (first === SPACE) return -1;
      at = cells[nth]!.read(bytes, words, first === QUOTE ? at + 1 : at, index);
      if (at < 0 || (first === QUOTE && bytes[at++] !== QUOTE)) return -1;
    }
    if (bytes[at] === CR) at++;
    return bytes[at] === LF && this.#dates.hasDateAt(index) ? at + 1 : -1;
  }
}

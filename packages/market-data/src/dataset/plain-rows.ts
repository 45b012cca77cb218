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
abstract class Cells {
  /** It has a 1 for each byte that a plain cell cannot hold. */
  readonly #stops = new Uint8Array(256);
  /** The byte that closes a cell: the separator, or for the last in a row the line's end. */
  readonly #closer: number;

  constructor(
    protected readonly separator: number,
    isLast: boolean,
  ) {
    for (const byte of [separator, LF, CR, QUOTE]) this.#stops[byte] = 1;
    this.#closer = isLast ? LF : separator;
  }

  /** Reads the cell at `from` into a row of the table. Returns where the next starts, or -1 if this is not plain. */
  read(bytes: Buffer, _: DataView, from: number, index: number): number {
    const first = bytes[from];
    if (first === SPACE) return -1;
    if (first !== QUOTE) return this.#after(bytes, this.readText(bytes, from, index));
    const to = this.readText(bytes, from + 1, index);
    return to >= 0 && bytes[to] === QUOTE ? this.#after(bytes, to + 1) : -1;
  }

  /** Reads the text of a cell, and returns where it ends, or -1. */
  protected abstract readText(bytes: Buffer, from: number, index: number): number;

  protected endOf(bytes: Buffer, from: number): number {
    let at = from;
    while (this.#stops[bytes[at]!] === 0) at++;
    return at;
  }

  #after(bytes: Buffer, to: number): number {
    if (to < 0) return -1;
    if (bytes[to] === this.#closer) return to + 1;
    return this.#closer === LF && bytes[to] === CR && bytes[to + 1] === LF ? to + 2 : -1;
  }
}

/** A guess is a code, the number of its cell's bytes with the end, and those as four words that may overlap. */
const GUESS = 6;
const FEWEST_BYTES = 4;
const MOST_BYTES = 16;

/** Cells that the column has met before. In a sorted file, what followed a cell the last time follows it again. */
class KnownCells extends Cells {
  /** By code, what came next. */
  #guesses: Int32Array = new Int32Array(GUESS);
  #last = 0;

  constructor(
    separator: number,
    isLast: boolean,
    readonly column: CodedColumn,
    readonly isAllowed: (index: number) => boolean,
  ) {
    super(separator, isLast);
  }

  override read(bytes: Buffer, words: DataView, from: number, index: number): number {
    const guesses = this.#guesses;
    const at = GUESS * this.#last;
    const to = from + guesses[at + 1]!;
    const last = to - 4;
    if (
      last < from ||
      to > bytes.length ||
      guesses[at + 2] !== words.getInt32(from, true) ||
      guesses[at + 3] !== words.getInt32(Math.min(from + 4, last), true) ||
      guesses[at + 4] !== words.getInt32(Math.min(from + 8, last), true) ||
      guesses[at + 5] !== words.getInt32(last, true)
    )
      return this.#lookUp(bytes, words, from, index);
    this.column.codes[index] = this.#last = guesses[at]!;
    return to;
  }

  protected readText(bytes: Buffer, from: number, index: number): number {
    const to = this.endOf(bytes, from);
    const code = this.column.interner.find(bytes, from, to);
    if (code < 0) return -1;
    this.column.codes[index] = code;
    return this.isAllowed(index) ? to : -1;
  }

  #lookUp(bytes: Buffer, words: DataView, from: number, index: number): number {
    const to = super.read(bytes, words, from, index);
    if (to < 0) return -1;
    const code = this.column.codes[index]!;
    if (GUESS * code >= this.#guesses.length) this.#guesses = grown(this.#guesses, 2 * GUESS * code);
    const at = GUESS * this.#last;
    if (to - from >= FEWEST_BYTES && to - from <= MOST_BYTES) {
      this.#guesses[at] = code;
      this.#guesses[at + 1] = to - from;
      for (let word = 0; word < 4; word++)
        this.#guesses[at + 2 + word] = words.getInt32(Math.min(from + 4 * word, to - 4), true);
    }
    this.#last = code;
    return to;
  }
}

class Numbers extends Cells {
  constructor(
    separator: number,
    isLast: boolean,
    readonly column: NumberColumn,
  ) {
    super(separator, isLast);
  }

  protected readText(bytes: Buffer, from: number, index: number): number {
    return this.column.readDigits(bytes, from, this.separator, index);
  }
}

class IgnoredCells extends Cells {
  protected readText(bytes: Buffer, from: number): number {
    return this.endOf(bytes, from);
  }
}

/**
 * Reads in one pass the rows of a text file that leave nothing to decide: they are as wide as the header, have a
 * date, and hold only bare numbers and cells that were met before. Nearly all rows of a large file are such.
 * It stops at any other, which `SheetReader` then takes, so the table is the same with and without it.
 */
export class PlainRows {
  readonly #table: TableBuilder;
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
    const byte = separator.charCodeAt(0);
    this.#cells = readers.map((reader, at) => {
      const isLast = at === readers.length - 1;
      const isAllowed = (index: number): boolean => reader !== dates || dates.hasDateAt(index);
      if (reader instanceof CodedColumn) return new KnownCells(byte, isLast, reader, isAllowed);
      return reader instanceof NumberColumn
        ? new Numbers(byte, isLast, reader)
        : new IgnoredCells(byte, isLast);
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
    const cells = this.#cells;
    const { bytes, words } = run;
    let { position } = run;
    let index = table.length;
    for (const { capacity } = table; position < bytes.length && index < capacity; index++) {
      let next = position;
      for (let nth = 0; nth < cells.length && next >= 0; nth++)
        next = cells[nth]!.read(bytes, words, next, index);
      if (next < 0) break;
      position = next;
    }
    const count = index - table.length;
    table.commit(run.line, count);
    run.position = position;
    run.line += count;
    for (const column of this.#numbers) column.forget(table.length);
  }
}

import { FileError, tooLarge, tooManyLines } from "../fault.js";
import type { Row, Run } from "../sheet.js";
import { describeBytes, describeCount, LIMITS } from "../../limits.js";

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const NO_BREAK_SPACE = [0xc2, 0xa0] as const;

/** The bytes so far end inside the row. */
const NEEDS_MORE = -1;
/** The quotes are part of the text, as in `"Big" Corp`. */
const NOT_QUOTED = -2;

/** After so many blank rows, the rest of them are counted and not visited. */
const BLANKS_VISITED = 100_000;

/**
 * Splits UTF-8 text into rows and cells without making a string of any. It is itself the current row.
 *
 * General CSV parsers make a string of each cell, and the fast ones neither count lines nor notice a row that is
 * too short. Both matter here.
 */
export class Scanner implements Row {
  line = 1;
  width = 0;
  bytes: Buffer = Buffer.alloc(0);
  bounds: Int32Array = new Int32Array(64);
  readonly #separator: number;
  /** Holds `bytes`, and is used again for each piece. */
  #room: Buffer = this.bytes;
  #run: Run | undefined;
  #position = 0;
  #nextLine = 1;
  #breaksInCells = 0;
  #blanks = 0;
  #isComplete = false;

  constructor(separator: string) {
    this.#separator = separator.charCodeAt(0);
  }

  cell(at: number): string {
    if (at >= this.width) return "";
    const from = this.bounds[2 * at]!;
    const text = this.bytes.toString("utf8", from, this.bounds[2 * at + 1]);
    return this.bytes[from - 1] === QUOTE ? text.replaceAll('""', '"') : text;
  }

  /** Takes the next piece of the file. */
  add(chunk: Buffer): void {
    const rest = this.bytes.subarray(this.#position);
    if (rest.length > LIMITS.rowBytes) throw this.#longRow();
    const length = rest.length + chunk.length;
    if (length > this.#room.length) this.#room = Buffer.allocUnsafe(2 * length);
    this.#room.set(rest);
    this.#room.set(chunk, rest.length);
    this.bytes = this.#room.subarray(0, length);
    this.#position = 0;
    this.#run = undefined;
  }

  /** Lets a reader take rows from here on by itself. */
  offer(read: (run: Run) => void): void {
    if (this.bytes.length > LIMITS.rowBytes) return;
    if (!this.#run) {
      const bytes = this.bytes.subarray(0, this.bytes.lastIndexOf(LF) + 1);
      this.#run = {
        bytes,
        words: new DataView(bytes.buffer, bytes.byteOffset, bytes.length),
        position: 0,
        line: 0,
      };
    }
    const run = this.#run;
    run.position = this.#position;
    run.line = this.#nextLine;
    read(run);
    this.#position = run.position;
    this.#nextLine = run.line;
  }

  /** Says that there are no more pieces, so that a last row needs no line end. */
  end(): void {
    this.#isComplete = true;
  }

  /** Moves to the next row, if the pieces so far hold all of it. */
  next(): boolean {
    const { bytes } = this;
    const { length } = bytes;
    const separator = this.#separator;
    const highestEnd = Math.max(separator, CR);
    this.#passBlankRows();
    let at = this.#position;
    if (at >= length) return false;
    this.line = this.#nextLine;
    this.#breaksInCells = 0;
    let width = 0;
    let byte: number;
    do {
      if (2 * width === this.bounds.length) this.#widen(width);
      while (at < length && bytes[at] === SPACE) at++;
      const end = at < length && bytes[at] === QUOTE ? this.#quotedCell(at + 1, width) : NOT_QUOTED;
      if (end === NEEDS_MORE) return false;
      if (end === NOT_QUOTED) {
        this.bounds[2 * width] = at;
        for (; at < length; at++) {
          byte = bytes[at]!;
          // With commas or tabs, the first test passes over every digit and letter.
          if (byte <= highestEnd && (byte === separator || byte === LF || byte === CR)) break;
        }
        this.bounds[2 * width + 1] = at;
      } else at = end;
      width++;
      byte = at < length ? bytes[at]! : LF;
      at++;
    } while (byte === separator);

    if (at - this.#position > LIMITS.rowBytes) throw this.#longRow();
    if (!this.#isComplete && (at > length || (byte === CR && at === length))) return false;
    this.#position = byte === CR && bytes[at] === LF ? at + 1 : at;
    this.#nextLine += 1 + this.#breaksInCells;
    this.width = width;
    return true;
  }

  /** Blank rows count towards the limit on rows, and a small gzip file can hold billions of them. */
  #passBlankRows(): void {
    const { bytes } = this;
    const separator = this.#separator;
    // The last byte waits for the next piece, as it may be half of a line end.
    for (let at = this.#position; at < bytes.length - 1; at++) {
      const byte = bytes[at];
      if (byte === LF || byte === CR) {
        if (++this.#blanks <= BLANKS_VISITED) break;
        if (byte === CR && bytes[at + 1] === LF) at++;
        this.#position = at + 1;
        this.#nextLine++;
      } else if (byte === QUOTE && bytes[at + 1] === QUOTE && bytes[at + 2] !== QUOTE) at++;
      else if (byte === NO_BREAK_SPACE[0] && bytes[at + 1] === NO_BREAK_SPACE[1]) at++;
      else if (byte !== separator && byte !== SPACE && byte !== TAB) break;
    }
    if (this.#nextLine > LIMITS.tableRows + LIMITS.headRows) throw tooManyLines();
  }

  /** Notes the bounds of the cell whose text starts at `from`, and returns the position of what ends the cell. */
  #quotedCell(from: number, column: number): number {
    const { bytes } = this;
    let breaks = 0;
    let hasSeparator = false;
    let close = from;
    for (; close < bytes.length; close++) {
      const byte = bytes[close];
      if (byte === QUOTE && bytes[close + 1] !== QUOTE) break;
      if (byte === QUOTE) close++;
      else if (byte === this.#separator) hasSeparator = true;
      else if (byte === LF || (byte === CR && bytes[close + 1] !== LF)) breaks++;
    }
    if (close >= bytes.length) {
      if (this.#isComplete) throw this.#openQuote();
      return NEEDS_MORE;
    }
    let end = close + 1;
    while (bytes[end] === SPACE) end++;
    const after = bytes[end] ?? LF;
    if (after !== this.#separator && after !== LF && after !== CR) {
      if (breaks > 0 || hasSeparator) throw this.#openQuote();
      return NOT_QUOTED;
    }
    this.bounds[2 * column] = from;
    this.bounds[2 * column + 1] = close;
    this.#breaksInCells += breaks;
    return end;
  }

  #widen(width: number): void {
    if (width >= LIMITS.columns) {
      const problem = `The row has more than the limit of ${describeCount(LIMITS.columns)} columns.`;
      throw tooLarge(problem, "Use the long layout, or a folder of files.", this.line);
    }
    const bounds = new Int32Array(2 * Math.min(2 * width, LIMITS.columns));
    bounds.set(this.bounds);
    this.bounds = bounds;
  }

  #longRow(): FileError {
    const problem = `The line is longer than the limit of ${describeBytes(LIMITS.rowBytes)}.`;
    return tooLarge(problem, "Check that the file is a table, and that each quote is closed.", this.line);
  }

  #openQuote(): FileError {
    return new FileError({
      code: "unclosed-quote",
      message: "A quote opens a cell in this row, and none closes it.",
      remedy: 'Close it. A quote inside a quoted cell is written twice ("").',
      row: this.line,
    });
  }
}

import type { Column, ColumnSchema } from "@indexwright/core/host";
import { readNumber } from "../cells/numbers.js";
import { isFailedFormula, mayBeMissing } from "../cells/words.js";
import { quote } from "../files/fault.js";
import { type Cell, type Row, textOf } from "../files/sheet.js";
import { EITHER, FIRST, Poll, SECOND, USUALLY_FIRST, voteOf } from "./poll.js";
import type { Part } from "./part.js";
import { type ColumnReader, failedFormula, type Faults, grown } from "./reader.js";

const COMMA = 44;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const NINE = 57;

/** A double holds each of these exactly. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** The cells of a part whose value depends on the answer to its poll, with their values if it is a comma. */
interface Doubts {
  readonly poll: Poll;
  readonly indices: number[];
  readonly withComma: number[];
}

export class NumberColumn implements ColumnReader {
  readonly #schema: ColumnSchema;
  protected readonly faults: Faults;
  readonly #parts: Doubts[] = [];
  #doubts!: Doubts;
  #values: Float64Array = new Float64Array();

  constructor(schema: ColumnSchema, faults: Faults) {
    this.#schema = schema;
    this.faults = faults;
  }

  reserve(capacity: number): void {
    this.#values = grown(this.#values, capacity);
  }

  begin(part: Part): void {
    this.#doubts = { poll: new Poll("decimal", this.#schema, part), indices: [], withComma: [] };
    this.#parts.push(this.#doubts);
  }

  read(row: Row, at: number, index: number): void {
    const { bytes, bounds } = row;
    if (bytes) {
      const to = bounds[2 * at + 1]!;
      if (this.readDigits(bytes, bounds[2 * at]!, bytes[to] ?? 0, index) === to) return;
      this.forget(index);
    }
    this.#values[index] = this.#parse(row.cell(at), index);
  }

  fillBlank(from: number, to: number): void {
    this.#values.fill(NaN, from, to);
  }

  polls(): Poll[] {
    return this.#parts.map(({ poll }) => poll);
  }

  finish(length: number): Column {
    for (const { poll, indices, withComma } of this.#parts) {
      if (poll.answer === SECOND) indices.forEach((index, nth) => (this.#values[index] = withComma[nth]!));
    }
    return { type: "number", values: this.#values.subarray(0, length) };
  }

  /**
   * Reads a blank, or bare digits with a decimal mark that the column has proven, straight from the bytes. Returns
   * where they end, or -1. If the cell goes on from there, the caller has to `forget` them.
   */
  readDigits(bytes: Buffer, from: number, separator: number, index: number): number {
    const first = bytes[from] === MINUS ? from + 1 : from;
    let digits = 0;
    let mark = -1;
    let to = first;
    let byte = bytes[to]!;
    for (; byte >= ZERO && byte <= NINE; byte = bytes[++to]!) digits = digits * 10 + (byte - ZERO);
    if (byte === POINT || (byte === COMMA && separator !== COMMA)) {
      mark = to;
      for (byte = bytes[++to]!; byte >= ZERO && byte <= NINE; byte = bytes[++to]!)
        digits = digits * 10 + (byte - ZERO);
    }
    if (to === from) {
      this.#values[index] = NaN;
      return to;
    }
    if (mark === first || first === to) return -1;
    if (mark >= 0) {
      const vote = bytes[mark] === POINT ? FIRST : SECOND;
      const { poll } = this.#doubts;
      if (!poll.witnesses[vote]) return -1;
      const mayGroup = to - mark === 4 && mark - first <= 3 && bytes[first] !== ZERO;
      poll.count(!mayGroup ? vote : poll.isUsual(vote === FIRST ? "." : ",") ? USUALLY_FIRST : EITHER, index);
    }
    const decimals = mark < 0 ? 0 : to - mark - 1;
    if (digits <= Number.MAX_SAFE_INTEGER && decimals < POWERS_OF_TEN.length) {
      // One division of two exact doubles rounds correctly, so this is the double that Number() gives.
      this.#values[index] = (first === from ? digits : -digits) / POWERS_OF_TEN[decimals]!;
      return to;
    }
    const value = Number(bytes.toString("latin1", from, to));
    this.#values[index] = value;
    return Number.isFinite(value) ? to : -1;
  }

  forget(index: number): void {
    this.#doubts.poll.forget(index);
  }

  #parse(cell: Cell, index: number): number {
    if (typeof cell === "number" && Math.abs(cell) !== Infinity) return cell;
    const text = textOf(cell);
    if (isFailedFormula(text)) this.faults.warn(index, failedFormula(this.#schema, text));
    if (mayBeMissing(text)) return NaN;
    const readings = readNumber(text);
    const [withPoint, withComma] = readings;
    const vote = voteOf(readings);
    const { poll } = this.#doubts;
    if (vote !== undefined) poll.note(vote, index, text);
    if (vote === EITHER && !poll.witnesses[FIRST]) {
      this.#doubts.indices.push(index);
      this.#doubts.withComma.push(withComma!);
    }
    return withPoint ?? withComma ?? this.readOther(text, index);
  }

  /** The value of a cell that is no number. */
  protected readOther(text: string, index: number): number {
    const message = `The ${this.#schema.name} ${quote(text)} is not a number.`;
    const remedy = this.#doubts.poll.part.wideValue
      ? "Correct the cell. If the table is not meant to be wide, correct its header."
      : "Write the number alone, or leave the cell blank.";
    this.faults.reject(index, { code: "invalid-number", message, remedy });
    return NaN;
  }
}

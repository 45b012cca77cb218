import type { Column, ColumnSchema } from "@indexwright/core/host";
import type { Readings } from "../cells/readings.js";
import { isFailedFormula } from "../cells/words.js";
import { quote } from "../files/fault.js";
import { type Row, textOf } from "../files/sheet.js";
import { Interner } from "./interner.js";
import { type Ballot, Poll, type Question, voteOf } from "./poll.js";
import type { Part } from "./part.js";
import { type ColumnReader, failedFormula, type Faults, grown } from "./reader.js";

/** A column that holds a code for each row, so that each distinct cell is parsed once, however often it occurs. */
export abstract class CodedColumn implements ColumnReader {
  readonly interner: Interner = new Interner();
  /** -1 where the file lacks the column. */
  codes: Int32Array = new Int32Array();

  constructor(
    protected readonly schema: ColumnSchema,
    protected readonly faults: Faults,
  ) {}

  reserve(capacity: number): void {
    this.codes = grown(this.codes, capacity);
  }

  read(row: Row, at: number, index: number): void {
    this.codes[index] = this.interner.codeOf(row, at);
  }

  fillBlank(from: number, to: number): void {
    this.codes.fill(-1, from, to);
  }

  /** The cell as the file has it. Only until `finish`, which takes over the codes. */
  textAt(index: number): string {
    return textOf(this.interner.cells[this.codes[index]!] ?? "");
  }

  /** Only until `finish`. */
  warnOfFailedFormulas(length: number): void {
    const hasFailed = this.interner.cells.map((cell) => isFailedFormula(textOf(cell)));
    if (!hasFailed.includes(true)) return;
    for (let index = 0; index < length; index++)
      if (hasFailed[this.codes[index]!])
        this.faults.warn(index, failedFormula(this.schema, this.textAt(index)));
  }

  abstract finish(length: number): Column;

  protected rejectGarbled(index: number): void {
    const message = `The ${this.schema.name} ${quote(this.textAt(index))} holds a line break or a control character.`;
    this.faults.reject(index, {
      code: "invalid-text",
      message,
      remedy: "Correct the cell, or look for a stray quote.",
    });
  }

  /** A poll of each part, given the readings of each code. */
  protected pollParts(question: Question, parts: readonly Part[], readings: readonly Readings[]): Poll[] {
    const votes = readings.map(voteOf);
    const hasVotes = votes.some((vote) => vote !== undefined);
    return parts.map((part) => {
      const poll = new Poll(question, this.schema, part);
      const noted = new Map<number, Ballot>();
      for (let index = part.from; hasVotes && index < part.to; index++) {
        const code = this.codes[index]!;
        const vote = votes[code];
        if (vote === undefined) continue;
        const ballot = noted.get(code);
        if (ballot === undefined) noted.set(code, poll.note(vote, index, this.textAt(index)));
        else poll.count(ballot, index);
      }
      return poll;
    });
  }
}

/** Gives each distinct text its position in a column's dictionary. */
export class Dictionary {
  readonly #positions = new Map<string, number>();

  positionOf(text: string | undefined): number {
    if (text === undefined) return -1;
    if (!this.#positions.has(text)) this.#positions.set(text, this.#positions.size);
    return this.#positions.get(text)!;
  }

  columnOf(values: Int32Array): Column {
    return { type: "text", values, dictionary: [...this.#positions.keys()] };
  }
}

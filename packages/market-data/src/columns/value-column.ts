import type { Column, ColumnSchema } from "@indexwright/core/host";
import { readNumber } from "../cells/numbers.js";
import { isReadable, type Readings, UNREADABLE } from "../cells/readings.js";
import { cleanText, halfWidth } from "../cells/text.js";
import { isMissing, mayBeMissing, truthOf } from "../cells/words.js";
import { quote } from "../files/fault.js";
import { type Cell, textOf } from "../files/sheet.js";
import { CodedColumn, Dictionary } from "./coded-column.js";
import type { Answer, Poll } from "./poll.js";
import type { Part } from "./part.js";
import type { Faults } from "./reader.js";

/** The sorts of cell that a field can have, as bits. */
const NUMBER = 1;
const TRUTH = 2;
const TEXT = 4;
/** `NO` and `F`, which alone are as likely to be Norway and a grade. */
const TRUTH_OR_TEXT = 8;

/** Digits that a number would not give back: leading zeros, or more of them than a double holds. */
const CODE = /^(0\d+|\d{16,})$/;

interface Value {
  readonly text: string | undefined;
  readonly readings: Readings;
  readonly sort: number;
  /** Where it was last met, and its position in the dictionary there. */
  last?: { readonly answer: Answer; readonly fieldSorts: number; readonly position: number };
}

function valueOf(cell: Cell): Value {
  if (isMissing(textOf(cell))) return { text: undefined, readings: UNREADABLE, sort: 0 };
  const text = halfWidth(cleanText(textOf(cell)));
  const readings: Readings =
    typeof cell === "number" ? [cell, cell] : CODE.test(text) ? UNREADABLE : readNumber(text);
  if (isReadable(readings)) return { text, readings, sort: NUMBER };
  if (mayBeMissing(text)) return { text, readings, sort: 0 };
  return { text, readings, sort: !truthOf(text) ? TEXT : /^(NO|F)$/.test(text) ? TRUTH_OR_TEXT : TRUTH };
}

/** `Y` is true, and `NA` is missing, only in a field that has held no other text so far. */
function spelling({ text, readings }: Value, answer: Answer, fieldSorts: number): string | undefined {
  if (text === undefined) return undefined;
  if (readings[answer] !== undefined) return String(readings[answer]);
  if (/^(true|false)$/i.test(text)) return text.toLowerCase();
  if (fieldSorts & TEXT || !(fieldSorts & (NUMBER | TRUTH))) return text;
  return mayBeMissing(text) ? undefined : (truthOf(text) ?? text);
}

/** The values of facts: numbers, truth values and text, each stored in one spelling. */
export class ValueColumn extends CodedColumn {
  readonly #fieldAt: (index: number) => number;
  readonly #dayAt: (index: number) => number;
  #values: Value[] = [];
  #polls: Poll[] = [];

  /** `fieldAt` gives rows of the same field the same number, once the table's other columns are finished. */
  constructor(
    schema: ColumnSchema,
    faults: Faults,
    fieldAt: (index: number) => number,
    dayAt: (index: number) => number,
  ) {
    super(schema, faults);
    this.#fieldAt = fieldAt;
    this.#dayAt = dayAt;
  }

  polls(parts: readonly Part[]): Poll[] {
    this.#values = this.interner.cells.map(valueOf);
    const readings = this.#values.map((value) => value.readings);
    return (this.#polls = this.pollParts("decimal", parts, readings));
  }

  finish(length: number): Column {
    const values = this.codes.subarray(0, length);
    const sorts: number[] = [];
    // By field, the first day with text, and the first with a number or a truth value.
    const textSince: number[] = [];
    const typedSince: number[] = [];
    const warned = new Set<number>();
    for (let index = 0; index < length; index++) {
      const field = this.#fieldAt(index) + 1;
      const sort = this.#values[values[index]!]?.sort ?? 0;
      sorts[field] = (sorts[field] ?? 0) | sort;
      const since = sort === TEXT ? textSince : sort & (NUMBER | TRUTH) ? typedSince : undefined;
      if (since) since[field] = Math.min(since[field] ?? Infinity, this.#dayAt(index));
    }
    const dictionary = new Dictionary();
    for (const { part, answer } of this.#polls) {
      for (let index = part.from; index < part.to; index++) {
        const value = this.#values[values[index]!];
        if (!value) continue;
        if (value.text?.includes("\0")) this.rejectGarbled(index);
        const field = this.#fieldAt(index) + 1;
        let fieldSorts = sorts[field]!;
        const day = this.#dayAt(index);
        const typed = typedSince[field] ?? Infinity;
        const text = textSince[field] ?? Infinity;
        if (value.sort !== NUMBER && Math.max(day, typed) < text && (day < typed || text < Infinity)) {
          // Text of a later date must not change what a row has meant until then.
          fieldSorts &= ~TEXT;
          const read = spelling(value, answer, fieldSorts);
          if (!warned.has(field) && read !== spelling(value, answer, TEXT)) {
            warned.add(field);
            this.#warnOfLater(index, read, day < typed ? "numbers or truth values" : "text");
          }
        }
        if (
          value.last?.answer !== answer ||
          (value.sort !== NUMBER && value.last.fieldSorts !== fieldSorts)
        ) {
          value.last = {
            answer,
            fieldSorts,
            position: dictionary.positionOf(spelling(value, answer, fieldSorts)),
          };
        }
        values[index] = value.last.position;
      }
    }
    return dictionary.columnOf(values);
  }

  #warnOfLater(index: number, read: string | undefined, sort: string): void {
    this.faults.warn(index, {
      code: "mixed-values",
      message: `The ${this.schema.name} ${quote(this.textAt(index))} was read as ${read ?? "missing"}, and its field holds ${sort} only from a later date.`,
      remedy: "Give the field values of one kind, or spell this one so that it can only be text.",
    });
  }
}

import { type Column, type ColumnSchema, NO_DAY } from "@indexwright/core/host";
import { readDate, readShortYearFirst } from "../cells/dates.js";
import { isReadable, type Readings } from "../cells/readings.js";
import { mayBeMissing } from "../cells/words.js";
import { quote } from "../files/fault.js";
import { textOf } from "../files/sheet.js";
import type { Format } from "../formats.js";
import { CodedColumn } from "./coded-column.js";
import { FIRST, type Poll, SECOND, voteOf } from "./poll.js";
import type { Part } from "./part.js";
import type { Faults } from "./reader.js";

const NOT_A_DATE = NO_DAY + 1;

function spanOf(days: readonly (number | undefined)[]): number {
  if (days.includes(undefined)) return Infinity;
  const sorted = Int32Array.from(days as number[]).sort();
  return sorted.at(-1)! - sorted[0]!;
}

export class DayColumn extends CodedColumn {
  readonly #order: Format["dates"];
  /** By code. */
  readonly #readings: Readings[] = [];
  readonly #isDate: boolean[] = [];
  #polls: Poll[] = [];

  constructor(schema: ColumnSchema, faults: Faults, format: Format) {
    super(schema, faults);
    this.#order = format.dates;
  }

  /** Whether the cell that was read into this row is a date, in one order or the other. */
  hasDateAt(index: number): boolean {
    const code = this.codes[index]!;
    if (code >= this.#isDate.length) this.#parseNewCells();
    return this.#isDate[code]!;
  }

  polls(parts: readonly Part[]): Poll[] {
    this.#parseNewCells();
    return (this.#polls = this.pollParts("dates", parts, this.#readings));
  }

  finish(length: number): Column {
    const values = this.codes.subarray(0, length);
    const blanks = this.interner.cells.map((cell, code) => !this.#isDate[code] && mayBeMissing(textOf(cell)));
    const days = ([FIRST, SECOND] as const).map((answer) =>
      Int32Array.from(this.#readings, (readings, code) =>
        blanks[code] ? NO_DAY : (readings[answer] ?? readings[1 - answer] ?? NOT_A_DATE),
      ),
    );
    this.#doubtYearLast(values);
    for (const { part, answer } of this.#polls) {
      const dayByCode = days[answer]!;
      for (let index = part.from; index < part.to; index++) {
        const code = values[index]!;
        const day = code < 0 ? NO_DAY : dayByCode[code]!;
        if (day === NOT_A_DATE) this.#reject(index);
        values[index] = day === NOT_A_DATE ? NO_DAY : day;
      }
    }
    return { type: "day", values };
  }

  #parseNewCells(): void {
    for (const cell of this.interner.cells.slice(this.#readings.length)) {
      const yearFirst = this.#order === "year-first" ? readShortYearFirst(textOf(cell)) : undefined;
      const readings: Readings = yearFirst === undefined ? readDate(textOf(cell)) : [yearFirst, yearFirst];
      this.#readings.push(readings);
      this.#isDate.push(isReadable(readings));
    }
  }

  /** 20/01/06, 20/01/07 and so on can be read with the year last too, but would then lie years apart. */
  #doubtYearLast(values: Int32Array): void {
    if (this.#order !== undefined) return;
    const codes = this.#readings.flatMap((readings, code) => (voteOf(readings) === undefined ? [] : [code]));
    if (codes.length === 0) return;
    const yearFirst = spanOf(codes.map((code) => readShortYearFirst(textOf(this.interner.cells[code]!))));
    const yearLast = [FIRST, SECOND].map((answer) =>
      spanOf(codes.map((code) => this.#readings[code]![answer])),
    );
    const index = values.indexOf(codes[0]!);
    if (index < 0 || yearFirst >= Math.min(...yearLast)) return;
    this.faults.reject(index, {
      code: "ambiguous-dates",
      message: `The ${this.schema.name} ${quote(this.textAt(index))} is ambiguous: its year may come first or last.`,
      remedy: "Write dates as YYYY-MM-DD.",
      setting: ["dates", "year-first, day-first or month-first"],
    });
  }

  #reject(index: number): void {
    const message = `The ${this.schema.name} ${quote(this.textAt(index))} is not a date.`;
    this.faults.reject(index, { code: "invalid-date", message, remedy: "Write it as YYYY-MM-DD." });
  }
}

import type { TableSchema } from "@indexwright/core";
import {
  cell,
  type Column,
  type ColumnSchema,
  keepRows,
  placeOf,
  type PreparedTable,
  wholeNumbers,
} from "@indexwright/core/host";
import { type PackedTable, RampWriter, tableOf } from "@indexwright/core/internal";
import { AmountColumn } from "../columns/amount-column.js";
import { CodedColumn } from "../columns/coded-column.js";
import { DayColumn } from "../columns/day-column.js";
import { findReversals } from "../columns/hindsight.js";
import { NumberColumn } from "../columns/number-column.js";
import { isBeyondDoubt, settlePolls } from "../columns/poll.js";
import { RatioColumn } from "../columns/ratio-column.js";
import type { Part } from "../columns/part.js";
import type { ColumnReader } from "../columns/reader.js";
import { TextColumn } from "../columns/text-column.js";
import { ValueColumn } from "../columns/value-column.js";
import { tooLarge } from "../files/fault.js";
import type { Format } from "../formats.js";
import { describeCount, LIMITS } from "../limits.js";
import { applyWording, type Wording } from "./action-wording.js";
import { Report } from "./report.js";
import { warnOfSpellings } from "./spellings.js";

export interface TableRead extends PreparedTable {
  /** Whether other files that stand alone too could not change how these are read, nor these how they are. */
  readonly standsAlone: boolean;
}

/** Gathers the rows of a table's files into typed columns. */
export class TableBuilder {
  readonly report: Report = new Report();
  /** The rows so far. The next row's cells are read into this index, and `commit` keeps them. */
  length = 0;
  /** The rows that the columns have room for, which is always more than `length`. */
  capacity = 1024;
  readonly #format: Format;
  readonly #isListed: (id: string) => boolean;
  readonly #readers = new Map<string, ColumnReader>();
  readonly #parts: Part[] = [];
  /** By part, the columns that its file has. */
  readonly #present: ReadonlySet<string>[] = [];
  readonly #finished: Record<string, Column> = {};
  readonly #lines = new RampWriter();

  constructor(
    readonly schema: TableSchema,
    format: Format,
    listed: readonly string[],
  ) {
    this.#isListed = (id) => schema.name === "securities" || listed.includes(id);
    this.#format = format;
  }

  /** Starts the rows of a file that has these columns. */
  begin(source: Omit<Part, "from" | "to">, columns: readonly string[]): void {
    const part = { ...source, from: this.length, to: this.length };
    this.#parts.push(part);
    this.#present.push(new Set(columns));
    for (const name of columns) this.reader(name).begin?.(part);
  }

  /** Makes room for so many more rows at once, which saves copying the columns as they grow. */
  expect(rows: number): void {
    if (this.length + rows > this.capacity) this.#reserve(Math.max(this.length + rows, 4 * this.length));
  }

  reader(name: string): ColumnReader {
    let reader = this.#readers.get(name);
    if (!reader) {
      reader = this.#newReader(this.schema.columns.find((column) => column.name === name)!);
      reader.reserve(this.capacity);
      this.#readers.set(name, reader);
    }
    return reader;
  }

  /** Keeps so many rows, from one line after another. */
  commit(line: number, count = 1): void {
    this.#lines.add(line, count, 1);
    this.length += count;
    if (this.length === this.capacity) this.#grow(line + count - 1);
  }

  /** The table as the files have it, without the rows that are rejected. It is not yet validated or sorted. */
  finish(): TableRead {
    const { schema, report, length } = this;
    const parts = this.#closeParts();
    const polls = [...this.#readers.values()].flatMap((reader) => reader.polls?.(parts) ?? []);
    const objections = settlePolls(polls, this.#format);
    const wording = this.#wording();
    const columns = this.#finishColumns();
    const read = tableOf({ length, columns, source: this.#source() });
    const table = wording ? applyWording(read, wording, report) : read;
    const days = wholeNumbers(table, schema.datedBy ?? "");
    const reversals = days && objections.length === 0 ? findReversals(polls, this.#format, days) : [];
    for (const { index, fault } of reversals.filter(({ isAllowed }) => isAllowed)) report.warn(index, fault);
    for (const { part, index, fault } of [
      ...objections,
      ...reversals.filter(({ isAllowed }) => !isAllowed),
    ]) {
      report.add("error", part.file, { ...fault, row: placeOf(schema, read, index).row });
      report.drop(part.from, part.to);
    }
    warnOfSpellings(schema, table, report);

    const dropped = report.droppedRows(length);
    for (const { from, to, wideValue } of parts) {
      if (wideValue === undefined) continue;
      for (let index = from; index < to; index++)
        if (cell(columns[wideValue], index) === undefined) dropped[index] = 1;
    }
    const findings = report.findings(schema, table);
    return {
      table: dropped.includes(1) ? keepRows(table, (index) => dropped[index] === 0) : table,
      findings,
      // What a fact or an action means can depend on the table's other rows.
      standsAlone:
        schema.name !== "actions" &&
        schema.columns.every(({ kind }) => kind !== "value") &&
        polls.every((poll) => isBeyondDoubt(poll, this.#format)),
    };
  }

  #newReader(column: ColumnSchema): ColumnReader {
    switch (column.kind) {
      case "day":
        return new DayColumn(column, this.report, this.#format);
      case "number":
        if (this.schema.name !== "actions" || column.name === "withholding")
          return new NumberColumn(column, this.report);
        return new (column.name === "ratio" ? RatioColumn : AmountColumn)(column, this.report);
      case "value":
        return new ValueColumn(
          column,
          this.report,
          (index) => this.#finished.field?.values[index] ?? 0,
          (index) => this.#finished[this.schema.datedBy ?? ""]?.values[index] ?? 0,
        );
      default:
        return new TextColumn(column, this.report, this.schema.key.includes(column.name), this.#isListed);
    }
  }

  #grow(line: number): void {
    if (this.length > LIMITS.tableRows) {
      const problem = `The table has more than the limit of ${describeCount(LIMITS.tableRows)} rows.`;
      throw tooLarge(problem, "Leave out what no index needs.", line);
    }
    this.#reserve(4 * this.length);
  }

  #reserve(rows: number): void {
    this.capacity = Math.min(rows, LIMITS.tableRows + 1);
    for (const reader of this.#readers.values()) reader.reserve(this.capacity);
  }

  #closeParts(): Part[] {
    for (const { name, optional } of this.schema.columns) if (!optional) this.reader(name);
    this.#parts.forEach((part, nth) => {
      part.to = this.#parts[nth + 1]?.from ?? this.length;
      for (const [name, reader] of this.#readers)
        if (!this.#present[nth]!.has(name)) reader.fillBlank(part.from, part.to);
    });
    return this.#parts;
  }

  /** Values come last, as what they mean depends on their field. */
  #finishColumns(): Record<string, Column> {
    const present = this.schema.columns.filter(({ name }) => this.#readers.has(name));
    for (const { name } of present.toSorted(
      (a, b) => Number(a.kind === "value") - Number(b.kind === "value"),
    )) {
      const reader = this.reader(name);
      if (reader instanceof CodedColumn) reader.warnOfFailedFormulas(this.length);
      this.#finished[name] = reader.finish(this.length);
    }
    return Object.fromEntries(present.map(({ name }) => [name, this.#finished[name]!]));
  }

  /** Only until the columns are finished. */
  #wording(): Wording | undefined {
    const [types, ratios] = [this.#readers.get("type"), this.#readers.get("ratio")];
    if (this.schema.name !== "actions" || !(types instanceof TextColumn)) return undefined;
    return {
      types: Array.from({ length: this.length }, (_, index) => types.textAt(index)),
      ratiosInWords: ratios instanceof RatioColumn ? ratios.inWords : new Set(),
      ratiosInPercent: ratios instanceof RatioColumn ? ratios.inPercent : new Set(),
      signs: [...this.#readers.values()].flatMap((each) =>
        each instanceof AmountColumn ? [...each.signs] : [],
      ),
    };
  }

  #source(): PackedTable["source"] {
    const source = { files: this.#parts.map(({ file }) => file), row: this.#lines.finish() };
    if (this.#parts.length < 2) return source;
    const file = new RampWriter();
    this.#parts.forEach(({ from, to }, nth) => file.add(nth, to - from));
    return { ...source, file: file.finish() };
  }
}

import { remember } from "../collections.js";
import type { Finding } from "../errors.js";
import type { ColumnSchema, TableSchema } from "./schema.js";
import { cell, type Column, NO_DAY, placeOf, rowAt, type Table } from "./table.js";

/** Past this many faults of a kind in one column, more of them tell the user nothing new. */
export const MOST_FAULTS = 1000;

/** Numeric checks that the lowest and the highest value pass only if all between do. */
const BOUNDS = new Set(["greater_than", "less_than"]);

function complaint({ type, kind }: ColumnSchema, value: string | number): string | undefined {
  const typed = kind === "boolean" && (value === "true" || value === "false") ? value === "true" : value;
  return type.safeParse(typed).error?.issues[0]?.message;
}

interface Extent {
  readonly low: number;
  readonly high: number;
  readonly blanks: number;
}

/** Days and codes are valid or not whatever their size, so only their blanks count. */
function extentOf(column: Column): Extent {
  if (column.type !== "number") {
    const blank = column.type === "text" ? -1 : NO_DAY;
    const blanks = column.values.includes(blank)
      ? column.values.filter((value) => value === blank).length
      : 0;
    return { low: 0, high: 0, blanks };
  }
  const { values } = column;
  let low = Infinity;
  let high = -Infinity;
  let blanks = 0;
  for (let at = 0; at < values.length; at++) {
    const value = values[at]!;
    if (value < low) low = value;
    if (value > high) high = value;
    if (Number.isNaN(value)) blanks++;
  }
  return { low, high, blanks };
}

/** Whether every value is valid, at the cost of a few zod calls instead of one for each row. */
function isClean(schema: ColumnSchema, column: Column): boolean {
  const { low, high, blanks } = extentOf(column);
  const { values } = column;
  if (blanks > 0 && !schema.optional) return false;
  if (blanks === values.length || schema.kind === "value") return true;
  if (column.type === "text") return column.dictionary.every((text) => !complaint(schema, text));
  const onlyBounds = (schema.type.def.checks ?? []).every((check) => BOUNDS.has(check._zod.def.check));
  return onlyBounds && !("format" in schema.type.def) && !complaint(schema, low) && !complaint(schema, high);
}

export interface Validation {
  readonly findings: Finding[];
  readonly invalidRows: Set<number>;
}

/** Holds each cell, and then each row, to the schema. */
export function validate(schema: TableSchema, table: Table): Validation {
  const findings: Finding[] = [];
  const invalidRows = new Set<number>();
  let reported = 0;
  const report = (
    at: number,
    severity: Finding["severity"],
    code: string,
    message: string,
    remedy: string,
  ): void =>
    void findings.push({
      severity,
      code,
      table: schema.name,
      message,
      remedy,
      ...placeOf(schema, table, at),
    });
  const reject = (
    at: number,
    code: string,
    message: string,
    remedy = "Correct the row or remove it.",
  ): void => {
    invalidRows.add(at);
    if (reported++ < MOST_FAULTS) report(at, "error", code, message, remedy);
  };
  for (const columnSchema of schema.columns) {
    const { name, optional } = columnSchema;
    const column = table.columns[name];
    if (!column || isClean(columnSchema, column)) continue;
    reported = 0;
    const complaints = new Map<string | number, string | undefined>();
    for (let at = 0; at < table.length; at++) {
      const value = cell(column, at);
      if (value === undefined) {
        if (!optional) reject(at, "missing-value", `The ${name} is blank.`);
        continue;
      }
      if (complaints.size > 1_000_000) complaints.clear();
      const why = remember(complaints, value, () => complaint(columnSchema, value));
      if (why)
        reject(
          at,
          "invalid-value",
          `The ${name} ${JSON.stringify(value)} is not allowed (${why}).`,
          schema.remedy?.(name, value),
        );
    }
  }
  reported = 0;
  let warned = 0;
  for (let at = 0; (schema.check || schema.unused) && at < table.length; at++) {
    if (invalidRows.has(at)) continue;
    const row = rowAt(schema, table, at);
    const why = schema.check?.(row);
    if (why) reject(at, "invalid-row", why);
    const unused = why || warned >= MOST_FAULTS ? undefined : schema.unused?.(row);
    if (unused === undefined) continue;
    warned++;
    report(
      at,
      "warning",
      "unused-cell",
      unused,
      "Leave it blank, correct the type, or give it a row of its own.",
    );
  }
  return { findings, invalidRows };
}

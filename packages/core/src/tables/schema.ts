import type { Day } from "@indexwright/calendars";
import { z } from "zod";

/**
 * How a column's text is read. A `value` column holds numbers, truth values or text, depending on the row's
 * field, and is stored as text in one spelling: 0.15, true, false.
 */
export type ColumnKind = "day" | "number" | "boolean" | "text" | "value";

export interface ColumnSchema {
  readonly name: string;
  readonly kind: ColumnKind;
  /** Whether the column may be absent, and its cells blank. */
  readonly optional: boolean;
  /** The allowed values, if they are a closed list. */
  readonly choices?: readonly string[];
  readonly type: z.ZodType;
}

export interface TableSchema<Row = Record<string, unknown>> {
  readonly name: string;
  readonly columns: readonly ColumnSchema[];
  /** The day and text columns that identify a row. Tables are sorted by them. */
  readonly key: readonly string[];
  /** The column that dates a row. A market view shows no row that is dated after its day. */
  readonly datedBy?: string;
  /** A row in which this column is blank says nothing, and is left out. */
  readonly skipIfBlank?: string;
  /** What is wrong with a row whose cells are each valid, if anything. */
  check?(row: Row): string | undefined;
  /** The cells of a valid row that are filled in and have no effect, as a sentence. It is reported as a warning. */
  unused?(row: Row): string | undefined;
  /** What to do about a value that its column does not allow, where there is more to say than to correct it. */
  remedy?(column: string, value: string | number): string | undefined;
  /** Whether two different rows with one key contradict each other. By default they do. */
  clash?(a: Row, b: Row): boolean;
}

export interface TableOptions<Row> extends Pick<TableSchema<Row>, "check" | "unused" | "remedy" | "clash"> {
  readonly key: readonly (keyof Row & string)[];
  readonly datedBy?: keyof Row & string;
  readonly skipIfBlank?: keyof Row & string;
}

const kinds = z.registry<{ kind: ColumnKind }>();

/** Column types that zod does not have. Use `z.number()`, `z.string()`, `z.enum()` and `z.boolean()` for the rest. */
export const column: { readonly day: z.ZodType<Day>; readonly value: z.ZodString } = {
  day: z.number().register(kinds, { kind: "day" }),
  value: z.string().register(kinds, { kind: "value" }),
};

function describeColumn(name: string, declared: z.ZodType): ColumnSchema {
  const optional = declared instanceof z.ZodOptional;
  const type = optional ? (declared.unwrap() as z.ZodType) : declared;
  const plain = type instanceof z.ZodNumber ? "number" : type instanceof z.ZodBoolean ? "boolean" : "text";
  const choices = type instanceof z.ZodEnum ? type.options.map(String) : undefined;
  return { name, kind: kinds.get(type)?.kind ?? plain, optional, choices, type };
}

/**
 * Declares a table, which is then read, validated and versioned like the standard ones.
 *
 * @example
 * ```ts
 * const ratings = defineTable("ratings", z.object({ date: column.day, id: z.string(), stars: z.number() }), {
 *   key: ["date", "id"],
 *   datedBy: "date",
 * });
 * ```
 */
export function defineTable<Row extends z.ZodObject>(
  name: string,
  row: Row,
  options: TableOptions<z.output<Row>>,
): TableSchema<z.output<Row>> {
  const columns = Object.entries(row.shape).map(([key, type]) => describeColumn(key, type as z.ZodType));
  const numeric = columns.find((each) => each.kind === "number" && options.key.includes(each.name));
  if (numeric)
    throw new TypeError(
      `The key of the table ${name} has the number column ${numeric.name}. Use days and text.`,
    );
  return { name, columns, ...options };
}

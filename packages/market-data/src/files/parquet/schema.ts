import { z } from "@indexwright/core";
import { tableFromIPC, Type } from "@uwdata/flechette";

/** Runs a query on the file, whose path is `$1`. */
export type Select = (sql: string) => Promise<unknown[][]>;

/** What the file's writer noted of a column, as Parquet's own types cannot say it. */
interface Noted {
  readonly zone?: string;
  /** The frequency of pandas' periods, which are stored as whole numbers. */
  readonly period?: string;
}

export interface Column extends Noted {
  /** As in the file. DuckDB renames those that differ only in case. */
  readonly name: string;
  /** As DuckDB has it. */
  readonly type: string;
  /** Set for a decimal of more digits than DuckDB reads rightly. */
  readonly wideScale?: number;
  readonly isPandasIndex: boolean;
}

export const SOURCE = "read_parquet($1, hive_partitioning = false)";
export const INSTANT = "TIMESTAMP WITH TIME ZONE";
const DUCKDB_DIGITS = 38;

const pandasNotes = z.object({
  index_columns: z.array(z.unknown()).optional(),
  columns: z.array(
    z.object({
      field_name: z.string().nullish(),
      numpy_type: z.string().nullish(),
      metadata: z.object({ timezone: z.string().nullish() }).nullish(),
    }),
  ),
});

async function noteOf(select: Select, key: "pandas" | "ARROW:schema"): Promise<string | undefined> {
  const [[note] = []] = await select(
    `SELECT decode(value) FROM parquet_kv_metadata($1) WHERE key = '${key}'`,
  );
  return typeof note === "string" ? note : undefined;
}

/** pyarrow, polars and R all store the Arrow schema. */
function arrowColumns(schema: string): Map<string, Noted> {
  const { fields } = tableFromIPC(new Uint8Array(Buffer.from(schema, "base64"))).schema;
  return new Map(
    fields.map(({ name, type, metadata }) => {
      const values = type.typeId === Type.Dictionary ? type.dictionary : type;
      const zone = (values.typeId === Type.Timestamp && values.timezone) || undefined;
      const isPeriod = metadata?.get("ARROW:extension:name") === "pandas.period";
      const period = /"freq": ?"(.*?)"/.exec(metadata?.get("ARROW:extension:metadata") ?? "")?.[1];
      return [name, { zone, period: isPeriod ? period : undefined }];
    }),
  );
}

type Element = [name: string, children: bigint | null, digits: bigint | null, scale: bigint | null];

/** The schema lists its root, and then each column with the parts that are nested in it. */
function outermost([, ...elements]: Element[]): Element[] {
  let nested = 0;
  return elements.filter(([, children]) => {
    const isColumn = nested === 0;
    nested += Number(children ?? 0) - (isColumn ? 0 : 1);
    return isColumn;
  });
}

export async function columnsOf(select: Select): Promise<Column[]> {
  const types = (await select(`DESCRIBE SELECT * FROM ${SOURCE}`)).map(([, type]) => type as string);
  const elements = await select("SELECT name, num_children, precision, scale FROM parquet_schema($1)");
  const json = await noteOf(select, "pandas");
  const pandas = json === undefined ? undefined : pandasNotes.safeParse(JSON.parse(json)).data;
  const ofPandas = new Map(pandas?.columns.map((column) => [column.field_name, column]));
  const hasTimes = types.some((type) => /^(TIMESTAMP|BIGINT)/.test(type));
  const schema = hasTimes ? await noteOf(select, "ARROW:schema") : undefined;
  const ofArrow = schema === undefined ? undefined : arrowColumns(schema);
  return outermost(elements as Element[]).map(([name, , digits, scale], at) => {
    const [arrow, noted] = [ofArrow?.get(name), ofPandas.get(name)];
    // A tool that converts a column can pass pandas' notes on unchanged, so the Arrow schema comes first.
    const isPlain = arrow !== undefined && arrow.zone === undefined && types[at] !== INSTANT;
    const zones = isPlain ? [] : [arrow?.zone, noted?.metadata?.timezone];
    return {
      name,
      type: types[at]!,
      zone: zones.find((zone) => zone && zone !== "UTC") ?? undefined,
      period: arrow?.period ?? /^period\[(.*)\]$/.exec(noted?.numpy_type ?? "")?.[1],
      wideScale: Number(digits) > DUCKDB_DIGITS && types[at] === "DOUBLE" ? Number(scale ?? 0) : undefined,
      isPandasIndex: pandas?.index_columns?.includes(name) ?? false,
    };
  });
}

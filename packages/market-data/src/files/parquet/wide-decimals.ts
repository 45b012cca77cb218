import { asyncBufferFromFile, parquetMetadataAsync, parquetReadObjects } from "hyparquet";
import { compressors, decompressLz4Raw } from "hyparquet-compressors";
import type { Column } from "./schema.js";

const CODECS: typeof compressors = {
  ...compressors,
  // The library fails on the empty page of a row group that has only nulls.
  LZ4_RAW: (input, length) => (length === 0 ? new Uint8Array() : decompressLz4Raw(input, length)),
};

/** By way of its text, so that it is rounded once, as the same figure in a CSV file is. */
function numberOf(bytes: Uint8Array, scale: number): number {
  const digits = BigInt.asIntN(8 * bytes.length, BigInt(`0x0${Buffer.from(bytes).toString("hex")}`));
  return Number(`${digits}e${-scale}`);
}

/** The decimals of more than 38 digits, which DuckDB misreads, by their column's position. NaN stands for null. */
export async function readWideDecimals(
  path: string,
  columns: readonly Column[],
  length: number,
): Promise<(Float64Array | undefined)[]> {
  const file = await asyncBufferFromFile(path);
  const stored = await parquetMetadataAsync(file);
  // Without their types, the values come as the bytes that are stored.
  const schema = stored.schema.map((each) => ({
    ...each,
    converted_type: undefined,
    logical_type: undefined,
  }));
  const options = { file, metadata: { ...stored, schema }, compressors: CODECS, utf8: false };
  const values: (Float64Array | undefined)[] = [];
  for (const [at, { name, wideScale }] of columns.entries()) {
    if (wideScale === undefined) continue;
    if (columns.some((other, nth) => nth !== at && other.name === name))
      throw new Error(`two columns are named ${name}`);
    const numbers = (values[at] = new Float64Array(length));
    let rowStart = 0;
    for (const group of stored.row_groups) {
      const rowEnd = rowStart + Number(group.num_rows);
      for (const row of await parquetReadObjects({ ...options, columns: [name], rowStart, rowEnd })) {
        const bytes = row[name] as Uint8Array | null;
        numbers[rowStart++] = bytes ? numberOf(bytes, wideScale) : NaN;
      }
      if (rowStart !== rowEnd) throw new Error(`the column ${name} lacks rows`);
    }
  }
  return values;
}

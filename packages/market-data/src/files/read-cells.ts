import { readFile } from "node:fs/promises";
import { gunzipSync } from "node:zlib";
import { inferSchema, initParser } from "udsv";

/** A file's rows as text cells. */
export async function readCells(file: string): Promise<string[][]> {
  const bytes = await readFile(file);
  const text = new TextDecoder().decode(bytes[0] === 0x1f ? gunzipSync(bytes) : bytes);
  const schema = inferSchema(text, { header: () => [], encl: '"' });
  return initParser(schema).stringArrs<string[]>(text);
}

import { type Dataset, formatDay } from "@indexwright/core";
import { cell, csvText, type Table } from "@indexwright/core/host";

/** Keeps each file well within the longest text that JavaScript can hold. */
const ROWS_PER_FILE = 1_000_000;

function* rowsBetween({ length, columns }: Table, from: number): Generator<(string | number | undefined)[]> {
  const all = Object.values(columns);
  for (let at = from; at < Math.min(length, from + ROWS_PER_FILE); at++) {
    yield all.map((column) => {
      const value = cell(column, at);
      return column?.type === "day" && typeof value === "number" ? formatDay(value) : value;
    });
  }
}

/** A dataset as files that `--data` reads, by path. A large table is a folder of parts. */
export function inputFiles(dataset: Dataset, folder: string): Record<string, Uint8Array> {
  const files: Record<string, Uint8Array> = {};
  for (const [name, table] of Object.entries(dataset)) {
    const parts = table ? Math.max(1, Math.ceil(table.length / ROWS_PER_FILE)) : 0;
    for (let part = 0; part < parts; part++) {
      const text = csvText(Object.keys(table!.columns), rowsBetween(table!, part * ROWS_PER_FILE));
      files[`${folder}/${name}${parts > 1 ? `/${part + 1}` : ""}.csv`] = Buffer.from(text);
    }
  }
  return files;
}

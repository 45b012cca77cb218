import { unescape } from "node:querystring";
import { type Row, type Sheet, TypedRow } from "./sheet.js";

/** A column that a partitioned Parquet table keeps in a folder's name, as in `id=ACME/part-0.parquet`. */
export interface FolderKey {
  readonly name: string;
  readonly value: string;
}

const NO_VALUE = "__HIVE_DEFAULT_PARTITION__";

export function folderKeys(folders: readonly string[]): FolderKey[] {
  return folders.flatMap((folder) => {
    const [name, value] = /^([^=]+)=(.*)$/.exec(folder)?.slice(1).map(unescape) ?? [];
    return name && value !== undefined ? [{ name, value: value === NO_VALUE ? "" : value }] : [];
  });
}

/** A Parquet file's sheet with a column for each key. */
export function withKeys(sheet: Sheet, keys: readonly FolderKey[]): Sheet {
  if (keys.length === 0) return sheet;
  const width = sheet.head[0]!.length;
  const added = (line: number, at: number): string => keys[at]![line === 0 ? "name" : "value"];
  return {
    ...sheet,
    head: sheet.head.map((cells, line) => [...cells, ...keys.map((_, at) => added(line, at))]),
    eachRow(visit, wanted) {
      let own: Row;
      const row = new TypedRow(width + keys.length, (at) =>
        at < width ? own.cell(at) : added(own.line, at - width),
      );
      return sheet.eachRow((next) => {
        own = next;
        row.line = next.line;
        visit(row);
      }, wanted);
    },
  };
}

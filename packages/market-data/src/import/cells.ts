import { dirname, resolve, sep } from "node:path";
import { type FolderKey, folderKeys, withKeys } from "../files/folder-keys.js";
import { readCellsBy } from "../files/read-cells.js";
import type { Sheet } from "../files/sheet.js";
import { findHeader, headerKey } from "./header.js";
import { HEADERS } from "./vendors.js";

/** The keys of the folders right above a Parquet file, as in `Ticker=ACME`, that say what its columns do not. */
function neededKeys(file: string, { head }: Sheet): FolderKey[] {
  const folders = dirname(resolve(file)).split(sep);
  const own = head[0]!.map(headerKey);
  const kinds = [HEADERS.ticker, HEADERS.currency, HEADERS.exchange, findHeader(head) ? [] : HEADERS.date];
  const lacking: string[] = kinds.filter((names) => !names.some((name) => own.includes(name))).flat();
  const keys = folderKeys(folders.slice(folders.findLastIndex((name) => !name.includes("=")) + 1));
  return keys.filter(({ name }) => lacking.includes(headerKey(name)));
}

/** A vendor's file as text. Timestamps keep their times and zones, as the exchange's day may be another. */
export function vendorCells(file: string): Promise<string[][]> {
  return readCellsBy((own) => {
    const sheet = own.rowIndexes ? withKeys(own, neededKeys(file, own)) : own;
    const header = findHeader(sheet.head);
    return [sheet, { dates: header && [header.dateColumn], times: true }];
  }, file);
}

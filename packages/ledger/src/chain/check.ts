import { type Connection, damaged } from "../database/connection.js";
import { type Head, readHead } from "../database/migrate.js";
import { checkHash, describeEntry, type EntryRow } from "./entry.js";

/** Small, as an entry can hold a month of prices. */
const PAGE = 100;

/**
 * Checks every row, and names the first that was altered, inserted or deleted.
 * `anchor` is a hash that was noted outside the ledger, which some entry has to have.
 */
export async function checkChain(connection: Connection, anchor?: string): Promise<Head> {
  await readHead(connection);
  // One statement, so that a commit by a publisher cannot fall between the two readings.
  const [{ low, high, ...head }] = (await connection.query<
    Head & { low: number | null; high: number | null }
  >(
    `select format, entry, hash, (select min(entry) from entries) as low, (select max(entry) from entries) as high
      from head`,
  )) as [Head & { low: number | null; high: number | null }];
  if (low !== null && low < 1) throw damaged(`Entry ${low} was inserted before the first.`);

  let last = { entry: 0, hash: "" };
  let isAnchored = anchor === undefined;
  while (last.entry < (high ?? 0)) {
    const rows = await connection.query<EntryRow>(
      `select * from entries where entry > ? and entry <= ? order by entry limit ${PAGE}`,
      [last.entry, high],
    );
    if (rows.length === 0) break;
    for (const row of rows) {
      if (last.entry === head.entry)
        throw damaged(`${describeEntry(row)} comes after the last that the table head names.`);
      if (row.entry !== last.entry + 1) throw damaged(`Entry ${last.entry + 1} is missing.`);
      checkHash(row);
      if (row.previous !== last.hash) {
        throw damaged(`Entry ${last.entry} is not the one that entry ${row.entry} was written after.`);
      }
      isAnchored ||= row.hash === anchor;
      last = row;
    }
  }
  if (last.entry !== head.entry) {
    throw damaged(`Entry ${last.entry + 1} is missing: the table head names ${head.entry} as the last.`);
  }
  if (last.hash !== head.hash)
    throw damaged(`Entry ${last.entry} does not have the hash that the table head names.`);
  if (!isAnchored)
    throw damaged(`No entry has the hash ${anchor}, so the end was cut off or the chain rewritten.`);
  return head;
}

import { IndexwrightError, tryParseDay } from "@indexwright/core";
import { parseTimestamp } from "@indexwright/core/host";
import type { Connection } from "../database/connection.js";

async function byNumber(connection: Connection, head: number, entry: number): Promise<number> {
  if (entry > head) {
    throw new IndexwrightError("config", `The ledger has no entry ${entry}.`, `The last is ${head}.`);
  }
  const [next] = await connection.query<{ batch: number }>("select batch from entries where entry = ?", [
    entry + 1,
  ]);
  return next ? next.batch - 1 : entry;
}

async function byTime(connection: Connection, head: number, text: string): Promise<number> {
  const time = parseTimestamp(tryParseDay(text) === undefined ? text : `${text}T23:59:59.999Z`);
  if (Number.isNaN(time)) {
    throw new IndexwrightError(
      "config",
      `"${text}" is not a moment in the ledger's history.`,
      "Give an entry's number, a date such as 2024-03-28, or a time with its offset, such as 2024-03-28T18:00Z.",
    );
  }
  const [found] = await connection.query<{ entry: number | null }>(
    "select max(entry) as entry from entries where entry <= ? and recorded_at <= ?",
    [head, new Date(time).toISOString()],
  );
  return found?.entry ?? 0;
}

/** The last entry that had been committed at an entry's number, a time, or the end of a day in UTC. */
export async function entryAsOf(connection: Connection, head: number, asOf: string): Promise<number> {
  const entry = await (/^\d+$/.test(asOf)
    ? byNumber(connection, head, Number(asOf))
    : byTime(connection, head, asOf));
  if (entry > 0) return entry;
  const [first] = await connection.query<{ recorded_at: string }>(
    "select recorded_at from entries where entry = 1",
  );
  throw new IndexwrightError(
    "config",
    `Nothing had been recorded as of ${asOf}.`,
    first
      ? `Give a later moment: the first entries were recorded at ${first.recorded_at}.`
      : "Publish first.",
  );
}

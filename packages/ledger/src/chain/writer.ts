import { type Connection, damaged } from "../database/connection.js";
import { readHead } from "../database/migrate.js";
import { type Draft, type EntryRow, hashOf } from "./entry.js";
import { Reader } from "./reader.js";

type Link = Pick<EntryRow, "entry" | "hash" | "recorded_at">;

/** Appends within one transaction, and reads what it has appended. */
export class Writer extends Reader {
  readonly #batch: number;
  readonly #time: string;
  #hash: string;
  #format: number;

  private constructor(connection: Connection, last: Link, format: number) {
    super(connection, last.entry);
    this.#batch = last.entry + 1;
    this.#hash = last.hash;
    this.#format = format;
    // Times never go back, even if a clock does, so that "as of" a time means one entry.
    const now = new Date().toISOString();
    this.#time = now > last.recorded_at ? now : last.recorded_at;
  }

  /** Refuses a ledger whose end is not where the head says: appending would hide the loss. */
  static async begin(connection: Connection): Promise<Writer> {
    const head = await readHead(connection);
    const [last = { entry: 0, hash: "", recorded_at: "" }] = await connection.query<Link>(
      "select entry, hash, recorded_at from entries order by entry desc limit 1",
    );
    if (last.entry !== head.entry || last.hash !== head.hash) {
      throw damaged(
        `Its last entry, ${last.entry}, is not the entry ${head.entry} that the table head names.`,
      );
    }
    return new Writer(connection, last, head.format);
  }

  /** Returns the entry's number. */
  async append({ kind, subject, date, body, data, format }: Draft): Promise<number> {
    const content = {
      entry: this.lastEntry + 1,
      batch: this.#batch,
      recorded_at: this.#time,
      kind,
      subject: subject ?? null,
      date: date ?? null,
      body: JSON.stringify(body),
      data: data ?? null,
      previous: this.#hash,
    };
    const row = { ...content, hash: hashOf(content) };
    const names = Object.keys(row);
    await this.connection.query(
      `insert into entries (${names.join(", ")}) values (${names.map(() => "?").join(", ")})`,
      Object.values(row),
    );
    this.#hash = row.hash;
    this.#format = Math.max(this.#format, format ?? 1);
    return ++this.lastEntry;
  }

  async finish(): Promise<void> {
    if (this.lastEntry < this.#batch) return;
    await this.connection.query("update head set format = ?, entry = ?, hash = ?", [
      this.#format,
      this.lastEntry,
      this.#hash,
    ]);
  }
}

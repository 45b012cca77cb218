import { createHash } from "node:crypto";
import { damaged } from "../database/connection.js";

/** docs/ledger.md describes each kind's subject, date, body and data. */
export type EntryKind =
  | "rows"
  | "inputs"
  | "code"
  | "method"
  | "override"
  | "day"
  | "state"
  | "revision"
  | "restatement"
  | "stoppage"
  | "forward"
  | "corrected";

export interface Draft {
  readonly kind: EntryKind;
  /** An index or a table. */
  readonly subject?: string;
  readonly date?: string;
  readonly body: unknown;
  readonly data?: Uint8Array;
  /** Set if a program that knows only format 1 would misread the ledger with this entry in it. */
  readonly format?: 2;
}

/** A row of the table `entries`. */
export interface EntryRow {
  /** From 1, without gaps. */
  readonly entry: number;
  /** The first entry of the transaction that wrote it. */
  readonly batch: number;
  readonly recorded_at: string;
  readonly kind: EntryKind;
  readonly subject: string | null;
  readonly date: string | null;
  /** JSON. */
  readonly body: string;
  readonly data: Uint8Array | ArrayBuffer | null;
  /** The hash of the entry before. */
  readonly previous: string;
  readonly hash: string;
}

export interface Entry<Body> {
  readonly entry: number;
  readonly batch: number;
  readonly kind: EntryKind;
  readonly recordedAt: string;
  readonly subject: string;
  readonly date: string;
  readonly body: Body;
  readonly data: Uint8Array;
  readonly hash: string;
}

export function sha256(...parts: (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part);
  return hash.digest("hex");
}

function bytesOf({ data }: Pick<EntryRow, "data">): Uint8Array {
  return data instanceof ArrayBuffer ? new Uint8Array(data) : (data ?? new Uint8Array());
}

/** Covers every column. The JSON array fixes where each ends, so that no two rows give the same bytes. */
export function hashOf(row: Omit<EntryRow, "hash">): string {
  const { entry, batch, recorded_at: time, kind, subject, date, body, data, previous } = row;
  const header = [
    previous,
    entry,
    batch,
    time,
    kind,
    subject,
    date,
    sha256(body),
    data && sha256(bytesOf(row)),
  ];
  return sha256(JSON.stringify(header));
}

/** Such as "Entry 12 (day, ALPHA, 2020-03-02)". */
export function describeEntry(row: Pick<EntryRow, "entry" | "kind" | "subject" | "date">): string {
  return `Entry ${row.entry} (${[row.kind, row.subject, row.date].filter(Boolean).join(", ")})`;
}

export function checkHash(row: EntryRow): void {
  if (typeof row.body !== "string" || hashOf(row) !== row.hash) {
    throw damaged(`${describeEntry(row)} does not match its hash.`);
  }
}

/** A row is checked whenever it is read, so that nothing is calculated from an altered one. */
export function entryOf<Body>(row: EntryRow): Entry<Body> {
  checkHash(row);
  return {
    entry: row.entry,
    batch: row.batch,
    kind: row.kind,
    recordedAt: row.recorded_at,
    subject: row.subject ?? "",
    date: row.date ?? "",
    body: JSON.parse(row.body) as Body,
    data: bytesOf(row),
    hash: row.hash,
  };
}

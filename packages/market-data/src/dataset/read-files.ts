import { createHash } from "node:crypto";
import { join, resolve } from "node:path";
import type { TableSchema } from "@indexwright/core";
import type { Finding, PreparedTable } from "@indexwright/core/host";
import { packedForm, type PackedTable, tableOf } from "@indexwright/core/internal";
import type { Cache } from "../cache/cache.js";
import { type Fault, faultOf } from "../files/fault.js";
import type { Format } from "../formats.js";
import { appended } from "./append.js";
import { type HashedFile, hashFile, versionOf } from "./file-hashes.js";
import { parseFiles } from "./read-table.js";
import { findingOf } from "./report.js";
import type { TableRead } from "./table-builder.js";

/** Raise it when the same files give other rows or findings. A program's cache may keep its version over an upgrade. */
const READER = 5;

const ROWS_WORTH_CACHING = 1000;

const FOREBEARS_KEPT = 8;

/** Until the rows that a table has gained are this share of it, they are cached on their own. */
const MOST_GAINED = 1 / 32;

const CHANGED: Fault = {
  code: "changed-file",
  message: "The file changed while it was read.",
  remedy: "Try again once it is complete.",
};

/** One table's files, and how they are read. */
export interface TableSource {
  readonly folder: string;
  readonly files: readonly string[];
  readonly schema: TableSchema;
  readonly format: Format | undefined;
  readonly listed: readonly string[];
  readonly cache: Cache | undefined;
  readonly trustTimes: boolean;
  readonly onLineage: ((table: string, names: readonly string[]) => void) | undefined;
}

interface Grown extends TableRead {
  /** The names of the last few tables that this one has grown from, newest first. */
  readonly forebears?: readonly string[];
  /** The rows that it has gained since it was cached whole, and how many files it had then. */
  readonly gained?: { readonly baseFiles: number; readonly read: TableRead };
}

/** With `baseFiles`, the table has only the rows gained. */
interface Entry extends Omit<Grown, "table" | "gained"> {
  readonly table: PackedTable;
  readonly baseFiles?: number;
}

interface Hashes {
  readonly hashed: readonly HashedFile[];
  /** Of the files that cannot be read. */
  readonly findings: readonly Finding[];
}

async function hashesOf(
  { folder, files, schema }: TableSource,
  trusted: readonly HashedFile[],
): Promise<Hashes> {
  const known = new Map(trusted.map((each) => [each.file, each]));
  const hashed: HashedFile[] = [];
  const findings: Finding[] = [];
  for (const file of files) {
    try {
      hashed.push(await hashFile(join(folder, file), file, known.get(file)));
    } catch (error) {
      findings.push(findingOf(schema.name, file, faultOf(error)));
    }
  }
  return { hashed, findings };
}

function keyOf({ schema, format, listed }: TableSource, hashed: readonly HashedFile[]): unknown {
  return ["table", READER, schema.name, hashed.map(({ file, sha256 }) => [file, sha256]), format, listed];
}

function nameOf(source: TableSource, hashed: readonly HashedFile[]): string {
  return createHash("sha256")
    .update(JSON.stringify(keyOf(source, hashed)))
    .digest("hex");
}

function cachedRead(source: TableSource, hashed: readonly HashedFile[]): Grown | undefined {
  const entry = source.cache?.get(keyOf(source, hashed)) as Entry | undefined;
  if (!entry) return undefined;
  const { baseFiles, forebears } = entry;
  const read = { ...entry, table: tableOf(entry.table) };
  if (baseFiles === undefined) return read;
  const earlier = cachedRead(source, hashed.slice(0, baseFiles));
  const whole = earlier && appended(source.schema, earlier, read);
  return whole && { ...whole, forebears, gained: { baseFiles, read } };
}

function entryOf({ table, findings, standsAlone, forebears, gained }: Grown): Entry {
  const part = gained && gained.read.table.length < MOST_GAINED * table.length ? gained : undefined;
  return {
    table: packedForm(part?.read.table ?? table),
    findings,
    standsAlone,
    forebears,
    baseFiles: part?.baseFiles,
  };
}

function parse(
  { folder, schema, format, listed }: TableSource,
  hashed: readonly HashedFile[],
): Promise<TableRead> {
  const files = hashed.map(({ file }) => file);
  return parseFiles(folder, files, schema, format, listed);
}

/** Where the files are those of the last time and then some more, only those are parsed. */
async function extendedRead(
  source: TableSource,
  last: readonly HashedFile[],
  hashed: readonly HashedFile[],
): Promise<Grown | undefined> {
  const isKept = last.every(
    ({ file, sha256 }, at) => file === hashed[at]?.file && sha256 === hashed[at].sha256,
  );
  const earlier =
    isKept && last.length > 0 && hashed.length > last.length ? cachedRead(source, last) : undefined;
  if (!earlier?.standsAlone) return undefined;
  const later = await parse(source, hashed.slice(last.length));
  const read = appended(source.schema, earlier, later);
  const gained = earlier.gained ? appended(source.schema, earlier.gained.read, later) : later;
  const forebears = [nameOf(source, last), ...(earlier.forebears ?? [])].slice(0, FOREBEARS_KEPT);
  return (
    read &&
    gained && {
      ...read,
      forebears,
      gained: { baseFiles: earlier.gained?.baseFiles ?? last.length, read: gained },
    }
  );
}

/** Hashes a table's files, and parses what the cache does not have under those hashes. */
export async function readFiles(source: TableSource): Promise<PreparedTable & Pick<Hashes, "hashed">> {
  const { folder, schema, cache, trustTimes } = source;
  const lastKey = ["files", resolve(folder), schema.name];
  const last = (cache?.get(lastKey) ?? []) as readonly HashedFile[];
  let hashes = await hashesOf(source, trustTimes ? last : []);
  const cached = cachedRead(source, hashes.hashed);
  let read = cached ?? (await extendedRead(source, last, hashes.hashed));
  if (!read) {
    // What is parsed will be kept under its hash, for those too who trust nothing else.
    const trusted = new Set(last);
    if (hashes.hashed.some((each) => trusted.has(each))) hashes = await hashesOf(source, []);
    read = await parse(source, hashes.hashed);
  }

  const { hashed } = hashes;
  const changed = hashed.filter(({ file, version }) => versionOf(join(folder, file)) !== version);
  const findings = [
    ...hashes.findings,
    ...read.findings,
    ...changed.map(({ file }) => findingOf(schema.name, file, CHANGED)),
  ];
  // An error may be the machine's and pass, as when a file is locked.
  const isSound = findings.every(({ severity }) => severity !== "error");
  if (isSound && read.table.length >= ROWS_WORTH_CACHING) {
    if (!cached) cache?.set(keyOf(source, hashed), entryOf(read));
    if (JSON.stringify(hashed) !== JSON.stringify(last)) cache?.set(lastKey, hashed);
    if (cache) source.onLineage?.(schema.name, [nameOf(source, hashed), ...(read.forebears ?? [])]);
  }
  return { table: read.table, findings, hashed };
}

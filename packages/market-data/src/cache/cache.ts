import { createHash, randomUUID } from "node:crypto";
import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
} from "node:fs";
import { endianness } from "node:os";
import { join } from "node:path";
import { readEntry, writeEntry } from "./entry.js";

export interface CacheOptions {
  readonly folder: string;
  /** Changes whenever the code that makes the cached values does. */
  readonly version: string;
  /** Past this, the entries that have gone unused longest are removed. By default 4 GB. */
  readonly maxBytes?: number;
}

/** Only files with such names are ever removed, whatever folder the cache is pointed at. */
const OWN_FILE = /^[0-9a-f]{64}\.(entry|[0-9a-f-]{36}\.partial)$/;

function withFile<Result>(path: string, flags: string, use: (file: number) => Result): Result {
  const file = openSync(path, flags, 0o600);
  try {
    return use(file);
  } finally {
    closeSync(file);
  }
}

/**
 * Values on disk, under keys that name all that they were made from, so that none can be stale. It never fails:
 * an entry that is missing, damaged or cannot be written is a miss.
 */
export class Cache {
  readonly #options: Required<CacheOptions>;

  constructor({ folder, version, maxBytes = 4e9 }: CacheOptions) {
    this.#options = { folder, version, maxBytes };
  }

  /** Keys and values are plain JSON. Values may hold Int32Arrays and Float64Arrays too. */
  get(key: unknown): unknown {
    const name = this.#nameOf(key);
    const path = join(this.#options.folder, `${name}.entry`);
    let entry: { name: string; value: unknown } | undefined;
    try {
      entry = withFile(path, "r", (file) => readEntry(file, fstatSync(file).size)) as typeof entry;
      utimesSync(path, new Date(), new Date());
    } catch {
      // Either there is no usable entry, or the cache is read-only.
    }
    return entry?.name === name ? entry.value : undefined;
  }

  set(key: unknown, value: unknown): void {
    const { folder } = this.#options;
    const name = this.#nameOf(key);
    const partial = join(folder, `${name}.${randomUUID()}.partial`);
    try {
      // Licensed data is for its user's eyes.
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      try {
        withFile(partial, "wx", (file) => writeEntry(file, { name, value }));
        renameSync(partial, join(folder, `${name}.entry`));
      } finally {
        rmSync(partial, { force: true });
      }
      this.#trim();
    } catch {
      // A full or read-only disk costs the next run some time, and nothing else.
    }
  }

  #nameOf(key: unknown): string {
    return createHash("sha256")
      .update(JSON.stringify([this.#options.version, endianness(), key]))
      .digest("hex");
  }

  #trim(): void {
    const { folder, maxBytes } = this.#options;
    const files = readdirSync(folder)
      .filter((name) => OWN_FILE.test(name))
      .map((name) => ({ path: join(folder, name), stats: statSync(join(folder, name)) }))
      .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
    let kept = 0;
    for (const { path, stats } of files) {
      kept += stats.size;
      if (kept > maxBytes) rmSync(path, { force: true });
    }
  }
}

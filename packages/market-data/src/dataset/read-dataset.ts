import { type Dataset, IndexwrightError, type TableSchema } from "@indexwright/core";
import { type Finding, didYouMean, allTables, standardTables, type Table } from "@indexwright/core/host";
import type { Cache } from "../cache/cache.js";
import { isNullWord } from "../cells/words.js";
import { holdsIds } from "../columns/text-column.js";
import { causeOf } from "../files/system-error.js";
import type { Formats } from "../formats.js";
import { readFiles } from "./read-files.js";
import { readTable } from "./read-table.js";
import { findTableFiles, isNamed, visibleEntries } from "./table-files.js";

export interface ReadOptions {
  /** The tables to read, if not all. */
  readonly tables?: readonly string[];
  readonly pluginTables?: readonly TableSchema[];
  readonly formats?: Formats;
  /** Keeps parsed tables for later calls. The result is the same with and without it. */
  readonly cache?: Cache;
  /** Takes a file's hash from the cache while its size, times and inode stay the same, as git does. */
  readonly trustTimes?: boolean;
  /**
   * Told of each cached table: a name for just these rows under the cache's version, and then the names of earlier
   * tables all of whose rows it has.
   * @internal
   */
  readonly onLineage?: (table: string, names: readonly string[]) => void;
}

export interface DatasetInput {
  readonly table: string;
  /** Relative to the dataset's folder, with forward slashes. */
  readonly file: string;
  readonly sha256: string;
}

export interface DatasetRead {
  /** Without the rows that `findings` reject. */
  readonly dataset: Dataset;
  readonly findings: readonly Finding[];
  readonly inputs: readonly DatasetInput[];
}

async function entriesOf(folder: string): Promise<string[]> {
  return visibleEntries(folder).catch((error: unknown) => {
    const problem = `The data folder cannot be read: ${causeOf(error)}.`;
    throw new IndexwrightError("config", problem, "Correct its path.", { file: folder });
  });
}

/** A setting under a mistyped name would have no effect. A file of that name may be another plugin's table. */
function checkFormats(formats: Formats, known: readonly string[], entries: readonly string[]): void {
  for (const name of Object.keys(formats)) {
    if (known.includes(name) || entries.some((entry) => isNamed(entry, name))) continue;
    throw new IndexwrightError("config", `formats.${name} names no table.`, didYouMean(name, known));
  }
}

/** The ids of securities that look like blanks. They count even where the caller has not asked for that table. */
async function listedNullWords(
  folder: string,
  entries: readonly string[],
  securities: Table | undefined,
  formats: Formats,
): Promise<string[]> {
  const files = securities ? [] : ((await findTableFiles(folder, entries, "securities"))?.files ?? []);
  const table =
    securities ?? (await readTable(folder, files, standardTables.securities, formats.securities)).table;
  const { id } = table.columns;
  return id?.type === "text" ? id.dictionary.filter(isNullWord) : [];
}

/** Reads the tables of a dataset's folder. A fault in a file is a finding; only a fault of the call is thrown. */
export async function readDataset(folder: string, options: ReadOptions = {}): Promise<DatasetRead> {
  const { tables, pluginTables = [], formats = {}, trustTimes = false } = options;
  const schemas = allTables(pluginTables);
  const entries = await entriesOf(folder);
  checkFormats(
    formats,
    schemas.map(({ name }) => name),
    entries,
  );

  const dataset = new Map<string, Table>();
  const findings: Finding[] = [];
  const inputs: DatasetInput[] = [];
  let listed: string[] | undefined;
  for (const schema of schemas) {
    const { name } = schema;
    const found =
      dataset.has(name) || tables?.includes(name) === false
        ? undefined
        : await findTableFiles(folder, entries, name);
    if (!found) continue;
    findings.push(...found.findings);

    if (name !== "securities" && schema.columns.some(holdsIds))
      listed ??= await listedNullWords(folder, entries, dataset.get("securities"), formats);
    // A plugin's schema is code that the cache's version knows nothing of.
    const cache = allTables([]).includes(schema) ? options.cache : undefined;
    const { files } = found;
    const read = await readFiles({
      folder,
      files,
      schema,
      format: formats[name],
      listed: listed ?? [],
      cache,
      trustTimes,
      onLineage: options.onLineage,
    });
    dataset.set(name, read.table);
    findings.push(...read.findings);
    for (const { file, sha256 } of read.hashed) inputs.push({ table: name, file, sha256 });
  }
  return { dataset: Object.fromEntries(dataset), findings, inputs };
}

import { statSync } from "node:fs";
import { type Dataset, type Index, IndexwrightError, Market, type TableSchema } from "@indexwright/core";
import { type Finding, refuseErrors, type StandardTable } from "@indexwright/core/host";
import type { InputsOptions } from "@indexwright/ledger";
import { type DatasetInput, type DatasetRead, readDataset } from "@indexwright/market-data";
import { checkDataset } from "@indexwright/market-data/check";
import type { Config } from "../config/config.js";
import { cachedDigests } from "./digests.js";
import { userCache } from "./cache.js";

export interface MarketData {
  /** Without the rows that findings reject. */
  readonly market: Market;
  /** The faults of tables and rows. Nothing has been refused yet. */
  readonly findings: readonly Finding[];
  readonly inputs: readonly DatasetInput[];
  /** The faults that show when the rows are held against each other. */
  readonly crossCheck: () => readonly Finding[];
  readonly digests: InputsOptions["digests"];
}

function layoutOf({ columns, key }: TableSchema): string {
  return JSON.stringify([key, columns.map(({ name, kind, optional }) => [name, kind, optional])]);
}

/** The plugins' own tables. One file cannot be read in two ways, so those that share a name must agree. */
export function pluginTablesOf(indices: readonly Index[]): TableSchema[] {
  const byName = new Map<string, { table: TableSchema; id: string }>();
  for (const { id, pluginTables } of indices) {
    for (const table of pluginTables) {
      const first = byName.get(table.name) ?? { table, id };
      byName.set(table.name, first);
      if (layoutOf(first.table) === layoutOf(table)) continue;
      const problem = `${first.id} and ${id} both declare the table ${table.name}, with different columns.`;
      throw new IndexwrightError("plugin", problem, "Calculate them from separate configs.");
    }
  }
  return [...byName.values()].map(({ table }) => table);
}

type DataSource = Pick<Config, "data" | "formats">;

function checkFolder(data: string): void {
  if (statSync(data, { throwIfNoEntry: false })?.isDirectory()) return;
  const remedy = 'Name the folder of tables with "data" in the config, or with --data.';
  throw new IndexwrightError("config", `There is no data folder ${data}.`, remedy);
}

/** A security whose row was rejected is unknown to its actions. The row's own fault is the one to report. */
function marketOf(dataset: Dataset, findings: readonly Finding[]): Market {
  try {
    return Market.of(dataset);
  } catch (error) {
    refuseErrors(findings.filter(({ table }) => table === "securities"));
    throw error;
  }
}

/** How a cached table is known to be that of the files: what goes into a ledger rests on content alone. */
export type Trust = "content" | "times";

interface Tables extends DatasetRead, Pick<MarketData, "digests"> {
  /** `checkDataset`, for a market of these very tables. */
  readonly check: (market: Market) => Finding[];
}

/** Reads the standard tables that are present, and the own tables of these indices. */
export async function readTables(
  { data, formats }: Pick<Config, "data"> & Partial<DataSource>,
  indices: readonly Index[],
  trust: Trust,
): Promise<Tables> {
  const pluginTables = pluginTablesOf(indices);
  const cache = userCache();
  const lineages = new Map<string, readonly string[]>();
  const read = await readDataset(data, {
    pluginTables,
    formats,
    cache,
    trustTimes: trust === "times",
    onLineage: (table, names) => lineages.set(table, names),
  });
  const key = ["check", read.inputs, formats, pluginTables.map(layoutOf)];
  // With rejected rows the dataset is no longer just what its files' hashes say.
  const usable = read.findings.some(({ severity }) => severity === "error") ? undefined : cache;
  function check(market: Market): Finding[] {
    const cached = usable?.get(key) as Finding[] | undefined;
    const faults = cached ?? checkDataset(market);
    if (!cached) usable?.set(key, faults);
    return faults;
  }
  return { ...read, check, digests: cache && cachedDigests(cache, lineages) };
}

export async function readMarket(
  source: DataSource,
  indices: readonly Index[],
  trust: Trust,
): Promise<MarketData> {
  checkFolder(source.data);
  const { dataset, findings, inputs, check, digests } = await readTables(source, indices, trust);
  const market = marketOf(dataset, findings);
  let faults: readonly Finding[] | undefined;
  return { market, findings, inputs, digests, crossCheck: () => (faults ??= check(market)) };
}

/** A market of one table, for a question that has to be answered without the rest. Its errors are refused. */
export async function readOneTable(table: StandardTable, { data, formats }: DataSource): Promise<Market> {
  checkFolder(data);
  const { dataset, findings } = await readDataset(data, { tables: [table], formats });
  refuseErrors(findings);
  return Market.of(dataset);
}

import { statSync } from "node:fs";
import { type Index, IndexwrightError } from "@indexwright/core";
import type { Finding } from "@indexwright/core/host";
import type { Formats } from "@indexwright/market-data";
import { auditDataset, groupFindings } from "@indexwright/market-data/check";
import { type Config, readConfig } from "./config/config.js";
import { configIn } from "./config/file.js";
import { readTables } from "./data/market.js";
import { loadWithUnderlyings } from "./data/underlyings.js";
import type { ProjectOptions } from "./options.js";

/** What a check found. Its errors are not thrown. */
export interface Check {
  /** Those of one kind together, and errors first. */
  readonly findings: readonly Finding[];
  /** The tables that were read, with their numbers of rows. */
  readonly rows: Readonly<Record<string, number>>;
  /** The ids of the indices whose needs were checked. */
  readonly indices: readonly string[];
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** A folder may hold a file named rates for some other purpose, so it fails no check of indices that do not read it. */
function sparingRates(findings: readonly Finding[], indices: readonly Index[]): readonly Finding[] {
  const readsRates = ({ needs }: Index): boolean =>
    needs.rates.length > 0 ||
    needs.tables.some((table) => (typeof table === "string" ? table : table.name) === "rates");
  if (indices.length === 0 || indices.some(readsRates)) return findings;
  return findings.map((each) => (each.table === "rates" ? { ...each, severity: "warning" } : each));
}

async function examine(data: string, formats?: Formats, indices: readonly Index[] = []): Promise<Check> {
  const remedy = "Name a folder of tables such as prices.csv with --data, or name a config.";
  if (!isFolder(data)) throw new IndexwrightError("config", `There is no data folder ${data}.`, remedy);
  const { dataset, findings, check } = await readTables({ data, formats }, indices, "times");
  const rows = Object.entries(dataset).flatMap(([name, table]) =>
    table ? [[name, table.length] as const] : [],
  );
  if (rows.length + findings.length + indices.length === 0) {
    throw new IndexwrightError("config", `The folder ${data} has no table and no config.`, remedy);
  }
  return {
    findings: groupFindings(
      sparingRates([...findings, ...auditDataset(dataset, indices, check)], indices),
    ).flatMap((group) => group.findings),
    rows: Object.fromEntries(rows),
    indices: indices.map(({ id }) => id),
  };
}

export async function check(config: Config): Promise<Check> {
  const indices = (await loadWithUnderlyings(config)).map(({ index }) => index);
  return examine(config.data, config.formats, indices);
}

/** Checks the project of a config or, in a folder without one, the dataset there or that of the option `data`. */
export async function checkData(path = ".", { data, host }: ProjectOptions = {}): Promise<Check> {
  if (isFolder(path) && configIn(path) === undefined) return examine(data ?? path);
  return check(await readConfig({ config: path, data, host }));
}

import { statSync } from "node:fs";
import { type Index, IndexwrightError } from "@indexwright/core";
import type { Finding } from "@indexwright/core/host";
import { type Formats, readDataset } from "@indexwright/market-data";
import { auditDataset, groupFindings } from "@indexwright/market-data/check";
import { configIn } from "../project/config/file.js";
import { type ProjectFlags, readConfig } from "../project/config.js";
import { loadIndices } from "../project/indices.js";
import { pluginTablesOf } from "../project/market.js";
import { withUnderlyings } from "../project/underlyings.js";
import { countFindings, describeFindings, findingJson } from "../terminal/findings.js";
import { print, printJson } from "../terminal/text.js";

export interface CheckFlags extends Pick<ProjectFlags, "config" | "data"> {
  readonly all?: boolean;
  readonly json?: boolean;
}

interface Subject {
  readonly data: string;
  readonly formats?: Formats;
  readonly indices: readonly Index[];
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** What to check. With no config, that is `--data` or else the folder that the call names. */
async function subjectOf(flags: CheckFlags): Promise<Subject> {
  const { config: named = ".", data = named } = flags;
  if (isFolder(named) && configIn(named) === undefined) return { data, indices: [] };
  const config = await readConfig(flags);
  const indices = await withUnderlyings(await loadIndices(config), config);
  return { ...config, indices: indices.map(({ index }) => index) };
}

/** The findings of the reader and of the checks, and the tables that were read with their numbers of rows. */
async function examine({ data, formats, indices }: Subject): Promise<[Finding[], string[]]> {
  const remedy = "Name a folder of tables such as prices.csv with --data, or name a config.";
  if (!isFolder(data)) throw new IndexwrightError("config", `There is no data folder ${data}.`, remedy);
  const { dataset, findings } = await readDataset(data, { pluginTables: pluginTablesOf(indices), formats });
  const tables = Object.entries(dataset).flatMap(([name, table]) =>
    table ? `${name} (${table.length})` : [],
  );
  if (tables.length + findings.length + indices.length === 0) {
    throw new IndexwrightError("config", `The folder ${data} has no table and no config.`, remedy);
  }
  return [[...findings, ...auditDataset(dataset, indices)], tables];
}

export async function check(flags: CheckFlags): Promise<void> {
  const subject = await subjectOf(flags);
  const [findings, tables] = await examine(subject);
  if (findings.some(({ severity }) => severity === "error")) process.exitCode = 1;
  if (flags.json)
    return printJson(groupFindings(findings).flatMap((group) => group.findings.map(findingJson)));

  const paragraphs = describeFindings(findings, flags.all);
  const ids = subject.indices.map(({ id }) => id).join(", ");
  const summary = [
    `Rows checked${ids && ` for ${ids}`}: ${tables.join(", ") || "none"}.`,
    `Found ${findings.length === 0 ? "no fault" : countFindings(findings)}.`,
  ];
  print([...paragraphs, summary.join("\n")].join("\n\n"));
}

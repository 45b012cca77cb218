import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Day, formatDay, IndexwrightError } from "@indexwright/core";
import type { Published, PublishedIndex } from "@indexwright/ledger";
import {
  BASKET_COLUMNS,
  type LicenseeRows,
  licenseeRows,
  NOTICE_COLUMNS,
} from "@indexwright/ledger/licensees";
import { type CsvCell, csvText, writeFiles } from "@indexwright/market-data";
import { inputFiles } from "../production/input-files.js";
import { findArchive, type LedgerFlags, withLedger } from "../production/ledger.js";
import type { IndexSource } from "../production/source.js";
import { type Config, flagDay } from "../project/config.js";
import { loadPlugin } from "../project/plugins/load.js";
import { addRecord, emptyResults, type IndexResults } from "../results/index-results.js";
import { manifestText } from "../results/manifest.js";
import { resultTables } from "../results/result-files.js";
import { inform } from "../terminal/text.js";
import { warn } from "../terminal/warnings.js";

export interface ExportFlags extends LedgerFlags {
  readonly date?: string;
  readonly asOf?: string;
  readonly inputs?: boolean;
}

type Indices = readonly PublishedIndex<IndexSource>[];

/** Those of the config first, as `run` has them. The ledger has them in the order in which they began. */
async function inOrderOf(config: Config | undefined, indices: Indices): Promise<Indices> {
  const ids: string[] = [];
  for (const { id, plugin } of config?.indices ?? [])
    ids.push(id ?? (await loadPlugin(plugin, config!.folder)).plugin.id);
  const place = (id: string): number => (ids.includes(id) ? ids.indexOf(id) : ids.length);
  return indices.toSorted((a, b) => place(a.id) - place(b.id));
}

async function resultFiles(
  published: Published<IndexSource>,
  indices: Indices,
  to: Day,
): Promise<Record<string, string | Uint8Array>> {
  const all: IndexResults[] = [];
  for (const { id, method } of indices) {
    all.push(emptyResults(id, method.source.manifest.disclosures));
    for (const record of await published.records(id)) addRecord(all.at(-1)!, record);
  }
  const sources = indices.map(({ method }) => method.source);
  const inputs = new Map(
    indices.flatMap(({ files }) => files.map((each) => [each.file + each.sha256, each])),
  );
  const manifest = manifestText({
    to,
    invented: sources.some(({ invented }) => invented),
    indices: sources.map((source) => source.manifest),
    inputs: [...inputs.values()],
  });
  return { ...resultTables(all), "manifest.json": manifest };
}

async function licenseeFiles(
  published: Published<IndexSource>,
  indices: Indices,
  last: Day,
  date?: Day,
): Promise<Record<string, string>> {
  const all: (LicenseeRows & { disclosure: string })[] = [];
  for (const { id, lastDay, ended, method } of indices) {
    const rows = await licenseeRows(published, id, date ?? (ended ? last : lastDay));
    if (rows?.unexplained !== undefined) {
      const remedy = 'Export with that release, or run "indexwright restate".';
      warn(`${id}: ${rows.unexplained} So close.csv leaves it out. ${remedy}`);
    }
    if (rows) all.push({ ...rows, disclosure: method.source.manifest.disclosures.join(" ") });
    else if (!ended)
      warn(`${id} is not published for ${formatDay(date!)}, so the licensees' files leave it out.`);
  }
  if (all.length === 0) {
    const remedy = `The last published day is ${formatDay(last)}.`;
    throw new IndexwrightError("config", `No index is published for ${formatDay(date ?? last)}.`, remedy);
  }
  const extra = all.some(({ disclosure }) => disclosure !== "") ? ["disclosure"] : [];
  const file = (name: Exclude<keyof LicenseeRows, "unexplained">, columns: readonly string[]): string => {
    const rows = all.flatMap((each) =>
      each[name].map((row): Record<string, CsvCell> => ({ ...row, disclosure: each.disclosure })),
    );
    const header = [...columns, ...extra];
    return csvText(
      header,
      rows.map((row) => header.map((column) => row[column])),
    );
  };
  return {
    "close.csv": file("close", BASKET_COLUMNS),
    "open.csv": file("open", BASKET_COLUMNS),
    "proforma.csv": file("proforma", BASKET_COLUMNS),
    "notices.csv": file("notices", NOTICE_COLUMNS),
  };
}

export async function exportFiles(flags: ExportFlags): Promise<void> {
  const date = flags.date === undefined ? undefined : flagDay("--date", flags.date);
  const { location, load, out, config } = await findArchive(flags);
  if (flags.inputs && existsSync(join(out, "inputs"))) {
    // Files of another export would be read with these as one dataset.
    throw new IndexwrightError(
      "config",
      `${join(out, "inputs")} exists.`,
      "Remove it, or choose another --out.",
    );
  }
  await withLedger(location, false, async (ledger) => {
    const published = await ledger.read(load, flags.asOf);
    const indices = await inOrderOf(config, await published.indices());
    const furthest = indices.toSorted((a, b) => b.lastDay - a.lastDay)[0];
    if (!furthest)
      throw new IndexwrightError("missing-data", `${ledger.name} has no published day.`, "Publish first.");
    await writeFiles(out, {
      ...(await resultFiles(published, indices, furthest.lastDay)),
      ...(await licenseeFiles(published, indices, furthest.lastDay, date)),
      ...(flags.inputs && inputFiles(await published.dataset(), "inputs")),
    });
    inform(`Wrote the ledger as of entry ${published.entry} to ${out}`);
  });
}

import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Day, formatDay, IndexwrightError } from "@indexwright/core";
import { CodeNeededError, type Published, type PublishedIndex } from "@indexwright/ledger";
import {
  BASKET_COLUMNS,
  type LicenseeRows,
  licenseeRows,
  NOTICE_COLUMNS,
} from "@indexwright/ledger/licensees";
import { type CsvCell, csvText, writeFiles } from "@indexwright/market-data";
import {
  addRecord,
  emptyResults,
  type IndexResults,
  inputFiles,
  resultTables,
} from "@indexwright/results/internal";
import { type Config, flagDay } from "../config/config.js";
import { manifestText } from "../indices/manifest.js";
import type { OutputOptions } from "../options.js";
import { loadPlugin } from "../plugins/load.js";
import { outOf, type Site, withLedger } from "./ledger.js";
import type { IndexSource } from "./source.js";

export interface ExportOptions extends Pick<OutputOptions, "out"> {
  /** The day of the licensees' files, as YYYY-MM-DD. By default the last that is published. */
  readonly date?: string;
  /** Reads the ledger as it was after an entry's number, at an ISO time with its offset, or at a day's end in UTC. */
  readonly asOf?: string;
  /** Also writes the recorded dataset, into the folder `inputs`. */
  readonly inputs?: boolean;
}

export interface Export {
  readonly out: string;
  /** The last entry that was read. */
  readonly entry: number;
}

type Indices = readonly PublishedIndex<IndexSource>[];

/** Those of the config first, as `run` has them. The ledger has them in the order in which they began. */
async function inOrderOf(config: Config | undefined, indices: Indices): Promise<Indices> {
  const ids: string[] = [];
  for (const { id, plugin } of config?.indices ?? [])
    ids.push(id ?? (await loadPlugin(plugin, config!)).plugin.id);
  const place = (id: string): number => (ids.includes(id) ? ids.indexOf(id) : ids.length);
  return indices.toSorted((a, b) => place(a.id) - place(b.id));
}

async function resultFiles(
  published: Published<IndexSource>,
  indices: Indices,
  to: Day,
  { host }: Site,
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
    host,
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
  date: Day | undefined,
  { listener }: Site,
): Promise<Record<string, string>> {
  const all: (LicenseeRows & { disclosure: string })[] = [];
  let lacksCode = false;
  for (const { id, lastDay, ended, method } of indices) {
    let rows: LicenseeRows | undefined;
    try {
      rows = await licenseeRows(published, id, date ?? (ended ? last : lastDay));
    } catch (error) {
      // The result files need no code. A date asks for the licensees' files, which do.
      if (!(error instanceof CodeNeededError) || date !== undefined) throw error;
      listener.onWarning?.(`${id} is left out of the licensees' files. ${error.problem} ${error.remedy}`);
      lacksCode = true;
      continue;
    }
    if (rows?.unexplained !== undefined) {
      const remedy = 'Export with that release, or run "indexwright restate".';
      listener.onWarning?.(`${id}: ${rows.unexplained} So close.csv leaves it out. ${remedy}`);
    }
    if (rows) all.push({ ...rows, disclosure: method.source.manifest.disclosures.join(" ") });
    else if (!ended)
      listener.onWarning?.(
        `${id} is not published for ${formatDay(date!)}, so the licensees' files leave it out.`,
      );
  }
  if (all.length === 0 && !lacksCode) {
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

export async function exportFiles(site: Site, options: ExportOptions): Promise<Export> {
  const date = options.date === undefined ? undefined : flagDay("--date", options.date);
  const out = outOf(site, options);
  if (options.inputs && existsSync(join(out, "inputs"))) {
    // Files of another export would be read with these as one dataset.
    throw new IndexwrightError(
      "config",
      `${join(out, "inputs")} exists.`,
      "Remove it, or choose another --out.",
    );
  }
  return withLedger(site, async (ledger) => {
    await ledger.checkChain();
    const published = await ledger.read(site.load, options.asOf);
    const indices = await inOrderOf(site.config, await published.indices());
    const furthest = indices.toSorted((a, b) => b.lastDay - a.lastDay)[0];
    if (!furthest)
      throw new IndexwrightError("missing-data", `${ledger.name} has no published day.`, "Publish first.");
    await writeFiles(out, {
      ...(await resultFiles(published, indices, furthest.lastDay, site)),
      ...(await licenseeFiles(published, indices, furthest.lastDay, date, site)),
      ...(options.inputs && inputFiles(await published.dataset(), "inputs")),
    });
    return { out, entry: published.entry };
  });
}

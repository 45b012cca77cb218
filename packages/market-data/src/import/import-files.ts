import { groupBy, IndexwrightError } from "@indexwright/core";
import type { Finding } from "@indexwright/core/host";
import { type Closes, closesFlag } from "./adjustment.js";
import { asTraded } from "./as-traded.js";
import type { Dialect } from "./columns.js";
import { byLocalDay, needsZone } from "./days.js";
import { idOfName, type Listing, listingFlags, listingOf, shareFlags } from "./listing.js";
import type { Batch, ConflictRule, TableChange } from "./merge.js";
import { type Assumption, Notes } from "./notes.js";
import { baseFlag, pairRates, tableRates } from "./rates.js";
import { type Identity, readSeries, type Series } from "./series.js";
import { Sheet } from "./sheet.js";
import { listSources } from "./sources.js";
import { Target } from "./target.js";
import { tickerInName } from "./ticker.js";
import { zoneOf } from "./timestamps.js";
import { needsCurrency, settleUnits } from "./units.js";

/** `exchange`, `currency` and `country` are for the files that do not say where they are listed or, if all do, for all. */
export interface ImportOptions extends Partial<Listing>, Dialect {
  /** The dataset's folder. It is made if need be. */
  readonly into: string;
  /** By default `stop`. */
  readonly onConflict?: ConflictRule;
  /** Whether to convert the closes that are 100 times (for fils, 1,000 times) too large or too small into the unit of a file's others. */
  readonly repairUnits?: boolean;
  /** The currency of which one unit costs the rates, in the tables of currencies that are not the ECB's. */
  readonly base?: string;
  /** What the closes are adjusted for, in place of what the headers suggest. */
  readonly closes?: Closes;
  /** The id for the one file that has no ticker in it, in place of the file's name. */
  readonly id?: string;
}

export interface ImportedFile {
  readonly file: string;
  readonly format: string;
  readonly ids: readonly string[];
}

export interface ImportReport {
  readonly files: readonly ImportedFile[];
  readonly tables: readonly TableChange[];
  readonly assumptions: readonly Assumption[];
  readonly warnings: readonly Finding[];
}

function unrecognised(file: string): IndexwrightError {
  const problem =
    "The file has neither dates with closes nor a table of exchange rates, so it cannot be imported.";
  const remedy = "Leave it out. A table that needs no converting goes straight into the dataset's folder.";
  return new IndexwrightError("bad-data", problem, remedy, { file });
}

/** A series with its id, which may have to come from a flag or from the file's name. */
function named(series: Series, given: string | undefined, flags: Partial<Listing>): Series {
  const { id, file } = series;
  if (id || given) return { ...series, id: id || given! };
  const name = tickerInName(file);
  if (name) return { ...series, id: idOfName(name, series, flags) };
  const remedy = "Give --id, or name the file after its ticker, as in ACME.csv.";
  throw new IndexwrightError("config", "Neither the file nor its name gives a ticker.", remedy, { file });
}

/** A security in a file. Its rows may have to wait for its listing. */
interface Entry {
  readonly identity: Identity;
  readonly batches: Batch[] | ((listing: Listing) => Batch[]);
}

function entryOf(series: Series, options: ImportOptions, notes: Notes): Entry {
  const { id, file, vendor, listed, isRepaired, midnight, quotes } = series;
  const batchesOf = (listing?: Listing): Batch[] => {
    for (const quote of quotes)
      if (quote.dividendCurrency === listing?.currency) quote.dividendCurrency = undefined;
    const daily = byLocalDay(series, listing && zoneOf(listing.exchange));
    settleUnits(daily, listing?.currency, options.repairUnits ?? false, notes);
    return asTraded(daily, closesFlag(options.closes), notes);
  };
  // The others become rows at once, as their quotes take many times the memory.
  const waits =
    needsZone(series) || needsCurrency(series) || quotes.some(({ dividendCurrency }) => dividendCurrency);
  return {
    identity: { id, file, vendor, listed, isRepaired, midnight },
    batches: waits ? batchesOf : batchesOf(),
  };
}

function securityBatches(
  entries: readonly Entry[],
  flags: Partial<Listing>,
  target: Target,
  notes: Notes,
): Batch[] {
  const known = target.rowsOf("securities");
  const shared = shareFlags(
    entries.map(({ identity }) => identity),
    flags,
  );
  return entries.flatMap(({ identity, batches }, at): Batch[] => {
    const { id, file } = identity;
    const listing = listingOf(identity, shared[at]!, known(id).get(id)?.row as Listing | undefined, notes);
    const rows = [{ row: { id, ...listing }, place: { file, id } }];
    return [
      { table: "securities", subject: id, rows: () => rows },
      ...(Array.isArray(batches) ? batches : batches(listing)),
    ];
  });
}

/** Turns vendors' files, or folders of them, into a dataset's tables. If it throws, it has written nothing. */
export async function importFiles(paths: readonly string[], options: ImportOptions): Promise<ImportReport> {
  const { into, onConflict = "stop", dates, decimal } = options;
  const flags = listingFlags(options);
  const base = baseFlag(options.base);
  const notes = new Notes();
  const files: ImportedFile[] = [];
  const entries: Entry[] = [];
  const rates: Batch[] = [];
  let nameless = 0;

  for (const file of await listSources(paths, into)) {
    const sheet = await Sheet.read(file, { dates, decimal });
    if (!sheet) throw unrecognised(file);
    const read = readSeries(sheet, notes);
    if (read.some(({ id }) => !id)) nameless++;
    const found = read.map((series) => named(series, options.id, flags));
    const table = found.length === 0 ? tableRates(sheet, base, notes) : undefined;
    if (table) rates.push(table.batch);
    else if (found.length === 0) throw unrecognised(file);
    for (const series of found) {
      const pair = pairRates(series, notes);
      if (pair) rates.push(pair);
      else entries.push(entryOf(series, options, notes));
    }
    files.push({ file, format: table?.format ?? found[0]!.vendor.name, ids: found.map(({ id }) => id) });
  }
  if (options.id !== undefined && nameless !== 1) {
    const problem = `--id is for one file that has no ticker in it, and there are ${nameless}.`;
    throw new IndexwrightError("config", problem, "Import that file by itself, or leave out --id.");
  }

  const names = (["securities", "prices", "actions", "fx"] as const).filter(
    (name) => (name === "fx" ? rates : entries).length > 0,
  );
  const target = await Target.read(into, names);
  const byTable = groupBy(
    [...securityBatches(entries, flags, target, notes), ...rates],
    ({ table }) => table,
  );
  const tables: TableChange[] = [];
  for (const name of names) tables.push(await target.add(name, byTable.get(name) ?? [], onConflict));
  await target.write();
  return {
    files,
    tables,
    assumptions: notes.assumptions,
    warnings: [...notes.warnings, ...target.conflicts],
  };
}

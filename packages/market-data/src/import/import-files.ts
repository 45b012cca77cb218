import { groupBy, IndexwrightError } from "@indexwright/core";
import type { Finding } from "@indexwright/core/host";
import { asTraded } from "./as-traded.js";
import { readEcbRates } from "./ecb.js";
import { type Listing, listingFlags, listingOf, statedVenue } from "./listing.js";
import type { Batch, ConflictRule, TableChange } from "./merge.js";
import { type Assumption, Notes } from "./notes.js";
import { type Identity, readSeries } from "./series.js";
import { Sheet } from "./sheet.js";
import { listSources } from "./sources.js";
import { Target } from "./target.js";
import { settleUnits } from "./units.js";

/** `exchange`, `currency` and `country` are for the files that do not say where they are listed or, if all do, for all. */
export interface ImportOptions extends Partial<Listing> {
  /** The dataset's folder. It is made if need be. */
  readonly into: string;
  /** By default `stop`. */
  readonly onConflict?: ConflictRule;
  /** Whether to convert the closes that are 100 times too large or too small into the unit of a file's others. */
  readonly repairUnits?: boolean;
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
    "The file has neither dates with closes nor the ECB's reference rates, so it cannot be imported.";
  const remedy = "Leave it out. A table that needs no converting goes straight into the dataset's folder.";
  return new IndexwrightError("bad-data", problem, remedy, { file });
}

function securityBatches(
  all: readonly Identity[],
  flags: Partial<Listing>,
  target: Target,
  notes: Notes,
): Batch[] {
  const known = target.rowsOf("securities");
  const isFlaggedForAll = all.every(statedVenue);
  return all.map((identity) => {
    const { id, file } = identity;
    const own = isFlaggedForAll || !statedVenue(identity) ? flags : {};
    const listing = listingOf(identity, own, known(id).get(id)?.row as Listing | undefined, notes);
    return {
      table: "securities",
      subject: id,
      rows: () => [{ row: { id, ...listing }, place: { file, id } }],
    };
  });
}

/** Turns vendors' files, or folders of them, into a dataset's tables. If it throws, it has written nothing. */
export async function importFiles(paths: readonly string[], options: ImportOptions): Promise<ImportReport> {
  const { into, onConflict = "stop", repairUnits = false } = options;
  const flags = listingFlags(options);
  const notes = new Notes();
  const files: ImportedFile[] = [];
  const all: Identity[] = [];
  const batches: Batch[] = [];

  for (const file of await listSources(paths, into)) {
    const sheet = await Sheet.read(file);
    const found = sheet ? readSeries(sheet) : [];
    const fx = sheet && found.length === 0 ? readEcbRates(sheet) : [];
    if (found.length + fx.length === 0) throw unrecognised(file);
    if (fx.length > 0) {
      notes.assume("A table of currencies holds the ECB's rates: units of each for one euro.");
      batches.push({ table: "fx", subject: "EUR", rows: () => fx });
    }
    for (const series of found) {
      all.push({ id: series.id, file, vendor: series.vendor });
      settleUnits(series, repairUnits, notes);
      batches.push(...asTraded(series, notes));
    }
    files.push({ file, format: found[0]?.vendor.name ?? "ECB", ids: found.map(({ id }) => id) });
  }

  const names = (["securities", "prices", "actions", "fx"] as const).filter((name) =>
    name === "fx" ? batches.some(({ table }) => table === name) : all.length > 0,
  );
  const target = await Target.read(into, names);
  const byTable = groupBy([...securityBatches(all, flags, target, notes), ...batches], ({ table }) => table);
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

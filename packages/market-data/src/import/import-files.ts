import { IndexwrightError } from "@indexwright/core";
import { type Finding, refuseErrors } from "@indexwright/core/host";
import { asTraded } from "./as-traded.js";
import { readEcbRates } from "./ecb.js";
import { type Listing, listingFlags, listingOf, statedVenue } from "./listing.js";
import { type ConflictRule, type ImportedTable, type Incoming, merge, type TableChange } from "./merge.js";
import { type Assumption, Notes } from "./notes.js";
import { readSeries, type Series } from "./series.js";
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

function securityRows(
  all: readonly Series[],
  flags: Partial<Listing>,
  target: Target,
  notes: Notes,
): Incoming[] {
  const known = target.rowsOf("securities", new Set(all.map(({ id }) => id)));
  const isFlaggedForAll = all.every(statedVenue);
  return all.map((series) => {
    const { id, file } = series;
    const own = isFlaggedForAll || !statedVenue(series) ? flags : {};
    const listing = listingOf(series, own, known.get(id)?.row as Listing | undefined, notes);
    return { row: { id, ...listing }, place: { file, id } };
  });
}

/** Turns vendors' files, or folders of them, into a dataset's tables. If it throws, it has written nothing. */
export async function importFiles(paths: readonly string[], options: ImportOptions): Promise<ImportReport> {
  const { into, onConflict = "stop", repairUnits = false } = options;
  const flags = listingFlags(options);
  const notes = new Notes();
  const files: ImportedFile[] = [];
  const all: Series[] = [];
  const batches: Partial<Record<ImportedTable, Incoming[]>>[] = [];

  for (const file of await listSources(paths, into)) {
    const sheet = await Sheet.read(file);
    const found = sheet ? readSeries(sheet) : [];
    const fx = sheet && found.length === 0 ? readEcbRates(sheet) : [];
    if (found.length + fx.length === 0) throw unrecognised(file);
    if (fx.length > 0) {
      notes.assume("A table of currencies holds the ECB's rates: units of each for one euro.");
      batches.push({ fx });
    }
    for (const series of found) {
      all.push(series);
      settleUnits(series, repairUnits, notes);
      batches.push(asTraded(series, notes));
    }
    files.push({ file, format: found[0]?.vendor.name ?? "ECB", ids: found.map(({ id }) => id) });
  }

  const names = (["securities", "prices", "actions", "fx"] as const).filter((name) =>
    name === "securities" ? all.length > 0 : batches.some((batch) => batch[name]),
  );
  const target = await Target.read(into, names);
  batches.push({ securities: securityRows(all, flags, target, notes) });
  const merges = names.map((name) => {
    const incoming = batches.flatMap((batch) => batch[name] ?? []);
    const subjects = new Set(incoming.map(({ row }) => String(row.id ?? row.base)));
    return merge(name, target.rowsOf(name, subjects), incoming, onConflict);
  });
  const conflicts = merges.flatMap((each) => each.conflicts);
  refuseErrors(conflicts);
  await target.write(merges);

  return {
    files,
    tables: merges.map(({ table, added, changed, known }) => ({ table, added, changed, known })),
    assumptions: notes.assumptions,
    warnings: [...notes.warnings, ...conflicts],
  };
}

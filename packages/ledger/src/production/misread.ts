import type { CodeCorrection, Dataset } from "@indexwright/core";
import { cell } from "@indexwright/core/host";
import { describeCorrection } from "../history/earlier.js";
import type { Change } from "../inputs/changes.js";
import type { MonthPatch } from "../inputs/inputs.js";

/** A month's patch, with those of its changes that reach published days. */
export interface ChangedMonth {
  readonly patch: MonthPatch;
  readonly changes: readonly Change[];
}

function fillsColumn({ layout, added }: MonthPatch, { columns = [] }: CodeCorrection): boolean {
  return Object.entries(added.columns).some(
    ([name, column]) =>
      columns.includes(`${layout.name}.${name}`) &&
      column?.values.some((_: number, at: number) => cell(column, at) !== undefined),
  );
}

function hasFormat({ layout }: MonthPatch, { formats = [] }: CodeCorrection, dataset: Dataset): boolean {
  const files = dataset[layout.name]?.source?.files ?? [];
  return files.some((file) => formats.some((format) => file.toLowerCase().endsWith(`.${format}`)));
}

/** The corrections to reading, among those that an earlier release lacked, by which the same files can give other rows. */
export function misreadings(
  months: readonly ChangedMonth[],
  lacked: readonly CodeCorrection[],
  dataset: Dataset,
): Change[] {
  return lacked.flatMap((correction): Change[] => {
    const reached = months.filter(
      ({ patch, changes }) =>
        changes.length > 0 && (fillsColumn(patch, correction) || hasFormat(patch, correction, dataset)),
    );
    if (reached.length === 0) return [];
    const tables = [...new Set(reached.map(({ patch }) => patch.layout.name))].join(" and ");
    const named = describeCorrection({ correction: correction.name, description: correction.description });
    // The ledger has the rows and not the files, so it cannot tell a misread cell from an edited one.
    const description = `${tables} ${correction.formats ? "may be" : "is"} read differently since ${named}`;
    const isQuiet = reached.every(({ changes }) => changes.every((each) => each.isQuiet));
    return [{ from: -Infinity, description, of: "code", isQuiet }];
  });
}

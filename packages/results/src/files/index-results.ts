import type {
  AdjustmentRecord,
  Day,
  DayRecord,
  LevelRecord,
  Note,
  Review,
  WeightedMember,
} from "@indexwright/core";

export interface DatedLevel extends LevelRecord, Pick<DayRecord, "day" | "phase"> {}

export interface DatedAdjustment extends Pick<
  AdjustmentRecord,
  "series" | "id" | "type" | "before" | "after"
> {
  readonly day: Day;
}

export interface DatedNote extends Note, Pick<DayRecord, "index" | "day"> {}

export interface SelectedWeight extends Review, Omit<WeightedMember, "score" | "figures"> {}

/** What the result files keep of one index's records, oldest first. It is plain JSON. */
export interface IndexResults {
  readonly id: string;
  readonly disclosures: readonly string[];
  readonly levels: DatedLevel[];
  readonly selections: SelectedWeight[];
  readonly adjustments: DatedAdjustment[];
  readonly notes: DatedNote[];
}

export function emptyResults(id: string, disclosures: readonly string[] = []): IndexResults {
  return { id, disclosures, levels: [], selections: [], adjustments: [], notes: [] };
}

/** Takes what the files need from a day's record, so that its funnels and formulas can be let go. */
export function addRecord(results: IndexResults, record: DayRecord): void {
  const { index, day, phase } = record;
  for (const { series, level, status, divisor } of record.levels) {
    results.levels.push({ series, level, status, divisor, day, phase });
  }
  for (const { selectionDay, adjustmentDay, members } of [
    ...record.selections,
    ...(record.revisions ?? []),
  ]) {
    // A revision takes the place of the review as it was first selected.
    const { selections } = results;
    const end = selections.findLastIndex((each) => each.selectionDay <= selectionDay) + 1;
    const start = selections.findLastIndex((each) => each.selectionDay < selectionDay) + 1;
    const later = selections.splice(start).slice(end - start);
    for (const { id, rank, weight, uncapped } of members)
      selections.push({ selectionDay, adjustmentDay, id, rank, weight, uncapped });
    for (const row of later) selections.push(row);
  }
  for (const { series, id, type, before, after } of record.adjustments) {
    results.adjustments.push({ series, day, id, type, before, after });
  }
  for (const note of record.notes) results.notes.push({ ...note, index, day });
}

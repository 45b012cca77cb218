import {
  type DayRecord,
  type Decision,
  formatDay,
  parseDay,
  type Review,
  type SelectionRecord,
  type Target,
} from "@indexwright/core";
import type { Entry } from "../chain/entry.js";

type WithDates<Of extends Review> = Omit<Of, "selectionDay" | "adjustmentDay"> & {
  readonly selectionDate: string;
  readonly adjustmentDate: string;
};

/** The body of a `day` entry: the day's record with ISO dates. Explanations are replayed, and not stored. */
export interface DayBody extends Pick<DayRecord, "phase" | "levels" | "adjustments" | "notes" | "changes"> {
  readonly selections: readonly WithDates<SelectionRecord>[];
  readonly decisions: readonly (Omit<Decision, "day"> & { readonly date: string })[];
  readonly revisions?: readonly WithDates<Target>[];
}

function withDates<Of extends Review>({ selectionDay, adjustmentDay, ...rest }: Of): WithDates<Of> {
  return { selectionDate: formatDay(selectionDay), adjustmentDate: formatDay(adjustmentDay), ...rest };
}

function withDays<Of extends Review>({ selectionDate, adjustmentDate, ...rest }: WithDates<Of>): Of {
  return {
    selectionDay: parseDay(selectionDate),
    adjustmentDay: parseDay(adjustmentDate),
    ...rest,
  } as unknown as Of;
}

export function dayBody(record: DayRecord): DayBody {
  const { phase, levels, selections, adjustments, decisions, notes, changes, revisions } = record;
  return {
    phase,
    levels,
    selections: selections.map(withDates),
    adjustments,
    decisions: decisions.map(({ day, ...rest }) => ({ date: formatDay(day), ...rest })),
    notes,
    ...(changes && { changes }),
    ...(revisions && { revisions: revisions.map(withDates) }),
  };
}

export function dayRecord({ subject, date, body: { revisions, ...body } }: Entry<DayBody>): DayRecord {
  return {
    index: subject,
    day: parseDay(date),
    ...body,
    selections: body.selections.map(withDays<SelectionRecord>),
    decisions: body.decisions.map(({ date, ...rest }) => ({ day: parseDay(date), ...rest })),
    explanations: [],
    ...(revisions && { revisions: revisions.map(withDays<Target>) }),
  };
}

import { type DayRecord, type Decision, formatDay, parseDay, type SelectionRecord } from "@indexwright/core";
import type { Entry } from "../chain/entry.js";

/** The body of a `day` entry: the day's record with ISO dates. Explanations are replayed, and not stored. */
export interface DayBody extends Pick<DayRecord, "phase" | "levels" | "adjustments" | "notes"> {
  readonly selections: readonly (Omit<SelectionRecord, "selectionDay" | "adjustmentDay"> & {
    readonly selectionDate: string;
    readonly adjustmentDate: string;
  })[];
  readonly decisions: readonly (Omit<Decision, "day"> & { readonly date: string })[];
}

export function dayBody({ phase, levels, selections, adjustments, decisions, notes }: DayRecord): DayBody {
  return {
    phase,
    levels,
    selections: selections.map(({ selectionDay, adjustmentDay, ...rest }) => ({
      selectionDate: formatDay(selectionDay),
      adjustmentDate: formatDay(adjustmentDay),
      ...rest,
    })),
    adjustments,
    decisions: decisions.map(({ day, ...rest }) => ({ date: formatDay(day), ...rest })),
    notes,
  };
}

export function dayRecord({ subject, date, body }: Entry<DayBody>): DayRecord {
  return {
    index: subject,
    day: parseDay(date),
    ...body,
    selections: body.selections.map(({ selectionDate, adjustmentDate, ...rest }) => ({
      selectionDay: parseDay(selectionDate),
      adjustmentDay: parseDay(adjustmentDate),
      ...rest,
    })),
    decisions: body.decisions.map(({ date, ...rest }) => ({ day: parseDay(date), ...rest })),
    explanations: [],
  };
}

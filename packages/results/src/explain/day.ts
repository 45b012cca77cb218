import {
  type AdjustmentRecord,
  type ChangeRecord,
  type Day,
  type DayRecord,
  type Decision,
  formatDay,
  type Holding,
  type Index,
  type Market,
  type Note,
} from "@indexwright/core";
import { type ExplainedSeries, explainSeries } from "./level.js";
import type { Replay } from "./replay.js";
import { type ExplainedSelection, explainSelection, type Verdict, verdictOn } from "./selection.js";

export interface Question {
  readonly index: Index;
  /** The names of the series asked for. */
  readonly series: readonly string[];
  readonly day: Day;
  /** A security. */
  readonly id?: string;
}

export interface ExplainedSecurity {
  readonly id: string;
  readonly name: string;
  /** Of the selections that are pending or in force, the latest first. */
  readonly verdicts: readonly Verdict[];
  /** By series, what stands behind the day's level. */
  readonly holdings: readonly (Holding & { readonly series: string })[];
  /** The last change to its shares, which tells how a member came to leave, or another to join. */
  readonly lastChange?: Pick<AdjustmentRecord, "series" | "type" | "before" | "after" | "formula"> & {
    readonly date: string;
  };
}

/** What `explain --json` prints. docs/explain.md describes it. */
export interface ExplainedDay {
  readonly index: string;
  readonly date: string;
  readonly phase?: DayRecord["phase"];
  readonly noLevel?: string;
  readonly series: readonly ExplainedSeries[];
  /** Those made on this day. The first day has the starting selection. */
  readonly selections: readonly ExplainedSelection[];
  readonly security?: ExplainedSecurity;
  readonly decisions: readonly (Omit<Decision, "day"> & { readonly date: string })[];
  /** Between reviews, each with its reason. Absent on a day without any. */
  readonly changes?: readonly ChangeRecord[];
  readonly notes: readonly Note[];
  readonly disclosures: readonly string[];
}

function explainSecurity(
  id: string,
  { index, series, day }: Question,
  replay: Replay,
  market: Market,
): ExplainedSecurity {
  const compositions = replay.record?.explanations.flatMap(({ composition }) => composition ?? []) ?? [];
  const change = replay.lastChanges.get(id);
  return {
    id,
    name: market.on(day).security(id).name,
    verdicts: replay.selections.map((selection) => verdictOn(id, selection, day, index, market)).reverse(),
    holdings: compositions
      .filter((composition) => series.includes(composition.series))
      .flatMap(({ series, holdings }) =>
        holdings.filter((each) => each.id === id).map((each) => ({ series, ...each })),
      ),
    lastChange: change && {
      date: formatDay(change.day),
      series: change.series,
      type: change.type,
      before: change.before,
      after: change.after,
      ...(change.type === "addition" && { formula: change.formula }),
    },
  };
}

export function explainDay(question: Question, replay: Replay, market: Market): ExplainedDay {
  const { index, series, day, id } = question;
  const { record, before, noLevel, selections } = replay;
  return {
    index: index.id,
    date: formatDay(day),
    phase: record?.phase,
    noLevel,
    series: record ? series.map((name) => explainSeries(record, name, before)) : [],
    selections: selections
      .filter(
        (each) =>
          each.selectionDay === day ||
          record?.selections.some(({ selectionDay }) => selectionDay === each.selectionDay),
      )
      .map(explainSelection),
    security: id === undefined ? undefined : explainSecurity(id, question, replay, market),
    decisions: record?.decisions.map(({ day, ...decision }) => ({ date: formatDay(day), ...decision })) ?? [],
    ...(record?.changes && { changes: record.changes }),
    notes: record?.notes ?? [],
    disclosures: index.terms.disclosures ?? [],
  };
}

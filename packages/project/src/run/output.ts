import type { SeriesLevel } from "@indexwright/core";
import {
  anyDiscloses,
  type DatedNote,
  type IndexResults,
  type ResultRows,
  resultRows,
  type SeriesSummary,
  summarise,
} from "@indexwright/results/internal";
import type { ProjectIndex } from "../indices/indices.js";

/** All that a run keeps of one index. It has few objects, so it crosses cheaply to another thread or machine. */
export interface Output {
  readonly id: string;
  readonly rows: ResultRows;
  readonly summaries: readonly SeriesSummary[];
  readonly notes: readonly DatedNote[];
  /** Empty unless another index reads them. */
  readonly levels?: readonly SeriesLevel[];
}

export function withDisclosureFor(indices: readonly ProjectIndex[]): boolean {
  return anyDiscloses(indices.map(({ index }) => index.terms));
}

export function outputOf(results: IndexResults, { entry }: ProjectIndex, withDisclosure: boolean): Output {
  return {
    id: results.id,
    rows: resultRows(results, withDisclosure),
    summaries: summarise(results, entry.variant),
    notes: results.notes,
  };
}

import {
  type CodeCorrection,
  type DayRecord,
  type DifferingDay,
  type Engine,
  type EngineStep,
  parseDay,
} from "@indexwright/core";
import { type Depth, recordDifference } from "./compare.js";
import { type Comparison, comparisons, type Divergence, type Stretch } from "./divergence.js";
import type { EarlierDay } from "./earlier.js";
import { unfoundedLevel } from "./published-shares.js";

/** A stretch, recalculated by code that may have corrections which its writer lacked. */
export interface Audit {
  /** The steps up to the first day that differs in what was published. */
  readonly steps: readonly EngineStep[];
  /** The days whose differences corrections explain. */
  readonly earlier: readonly EarlierDay[];
  /** The first difference that none explains. */
  readonly divergence?: Divergence;
}

function partOf({ published, step, error }: Comparison): DifferingDay["part"] {
  if (error) return ["selector", "weighter"].includes(error.place.stage ?? "") ? "selection" : "calculation";
  if (!published || !step) return "day";
  const { record } = step;
  const reviewsOf = ({ selections }: DayRecord): string =>
    selections.map(({ selectionDay, adjustmentDay }) => [selectionDay, adjustmentDay]).join();
  if (reviewsOf(published) !== reviewsOf(record)) return "day";
  if (recordDifference(published, { ...published, selections: record.selections }, "reasons"))
    return "selection";
  return recordDifference(published, record, "published") ? "calculation" : "notes";
}

function differingDay(
  { index, market }: Engine,
  { start }: Stretch,
  { day, agreed, published: record, error }: Comparison,
  part: DifferingDay["part"],
): DifferingDay {
  const state = agreed?.state ?? start;
  const { opening, start: given } = index.config;
  // History before the base date is scaled by where it ends, so its first day takes in all the others.
  const scaledTo = state || opening || given !== undefined ? day : parseDay(index.terms.base.date);
  return {
    index,
    market,
    after: state?.day ?? day - 1,
    through: Math.max(day, scaledTo),
    state,
    record,
    part,
    error,
  };
}

/**
 * Only the states around a stretch are stored. So once a correction has explained a difference in what was published,
 * the state that the earlier release went on from is unknown, and that correction stands for the rest of the stretch.
 */
export function audit(
  engine: Engine,
  stretch: Stretch,
  depth: Depth,
  lacking: readonly CodeCorrection[],
): Audit {
  const steps: EngineStep[] = [];
  const earlier: EarlierDay[] = [];
  const past: Comparison[] = [];
  const standing = new Set<CodeCorrection>();

  const wentIntoState = (correction: CodeCorrection): boolean =>
    past.some((each) => correction.explains?.(differingDay(engine, stretch, each, "state")));
  function explaining(comparison: Comparison): CodeCorrection[] {
    const { inState, published, step } = comparison;
    if (standing.size > 0 && !step) return [...standing];
    // A selection's reasons are in the state too.
    if (inState && earlier.length > 0) return earlier.flatMap(({ corrections }) => corrections);
    if (inState) return lacking.filter(wentIntoState);
    const day = differingDay(engine, stretch, comparison, partOf(comparison));
    const canShow = (each: CodeCorrection): boolean =>
      day.part === "calculation" &&
      [published, step?.record].some((record) => record && each.showsOn?.(record));
    return lacking.filter(
      (each) => standing.has(each) || each.explains?.(day) === true || (canShow(each) && wentIntoState(each)),
    );
  }

  function unfoundedIn({ agreed, published, step }: Comparison): string | undefined {
    const state = agreed?.state ?? stretch.start;
    // Other inputs than the recorded ones have other closes.
    return depth === "reasons" && state && published && step
      ? unfoundedLevel(engine, state, past, published)
      : undefined;
  }

  const newNotes = lacking.flatMap(({ notes = [] }) => notes);
  for (const comparison of comparisons(engine, stretch, depth, newNotes)) {
    const { day, published, step, description } = comparison;
    if (description !== undefined) {
      const corrections = [...new Set(explaining(comparison))];
      if (corrections.length === 0) return { steps, earlier, divergence: { ...comparison, description } };
      const unfounded = corrections.every((each) => each.keepsCloses) && unfoundedIn(comparison);
      if (unfounded) return { steps, earlier, divergence: { ...comparison, description: unfounded } };
      const isInReasons = published && step && !recordDifference(published, step.record, "published");
      if (!isInReasons) for (const each of corrections) standing.add(each);
      // The comparison of the state belongs to the last day.
      const isOfState = !published && !step;
      if (!isOfState || earlier.at(-1)?.day !== day)
        earlier.push({ day, corrections, isPublished: isOfState || published !== undefined });
    }
    if (step && standing.size === 0) steps.push(step);
    past.push(comparison);
  }
  return { steps, earlier };
}

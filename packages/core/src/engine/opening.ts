import type { Review } from "@indexwright/calendars";
import { sum } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import type { Note, Target } from "../plugin/records.js";
import type { EngineState, OpeningState } from "../plugin/state.js";
import type { Stages } from "./stages.js";

interface OpeningReviews extends Pick<EngineState, "selection" | "pending"> {
  /** The last review, which has no members if the opening state gives no weights. */
  readonly targets: readonly Target[];
  readonly notes: readonly Note[];
}

const MOST_REVIEWS_BACK = 12;

/** Weights typed to a few places never sum to exactly 1. */
const TYPED_WEIGHT_TOLERANCE = 1e-4;

/** The last review that selected, which is where the ranking comes from. */
function lastSelecting(stages: Stages, review: Review): Review {
  let selecting: Review | undefined = review;
  // A schedule in which no review selects has only the starting selection.
  for (let tries = 0; selecting?.reweighOnly && tries < MOST_REVIEWS_BACK; tries++)
    selecting = stages.lastReview(selecting.selectionDay - 1);
  return selecting && !selecting.reweighOnly ? selecting : review;
}

/** The previous selection of an index that is taken over. An overlay has none. */
export function openingReviews(
  stages: Stages,
  { day, selection, books }: OpeningState,
): OpeningReviews | undefined {
  const { selector, maintainer } = stages.methodOn(day);
  if (!selector) return undefined;
  const review = stages.lastReview(day) ?? { selectionDay: day, adjustmentDay: day };
  const market = stages.market.on(day);
  const held = books.find(({ shares }) => shares)?.shares ?? [];
  const given: NonNullable<OpeningState["selection"]> = selection ?? held.map(({ id }) => ({ id }));
  // A mistyped id would pass for a member that has left, and lose the real one its place.
  for (const { id } of given) market.security(id);
  const members = given.map(({ id, score }) => ({ id, ...(score !== undefined && { score }) }));
  const weighted = given.flatMap(({ id, weight }, at) =>
    weight === undefined ? [] : [{ id, rank: at + 1, weight, uncapped: weight }],
  );
  const total = sum(weighted.map(({ weight }) => weight));
  if (
    weighted.length > 0 &&
    (weighted.length < given.length || Math.abs(total - 1) > TYPED_WEIGHT_TOLERANCE)
  ) {
    const problem = `The opening selection has weights for ${weighted.length} of ${given.length} members, which sum to ${total}.`;
    throw new IndexwrightError(
      "bad-data",
      problem,
      "Give every member a weight, as fractions that sum to 1.",
    );
  }
  const { selectionDay, adjustmentDay, reweighOnly } = review;
  const canChange = maintainer !== undefined || reweighOnly === true;
  const removed = stages.removed(selectionDay, day, market);
  const gone = canChange && adjustmentDay > day && weighted.find(({ id }) => removed.has(id));
  if (gone) {
    const problem = "The opening selection has it, but the committee has taken it out since.";
    throw new IndexwrightError(
      "bad-data",
      problem,
      "Give the pending review as it stands on the opening day.",
      { id: gone.id },
    );
  }
  const pending = {
    selectionDay,
    adjustmentDay,
    ...(reweighOnly && { reweighOnly }),
    members: members.filter(({ id }) => !removed.has(id)),
  };
  const message = "The opening state has no previous selection, so the securities held are taken for it.";
  return {
    selection: { day: lastSelecting(stages, review).selectionDay, members },
    ...(canChange && { pending: [pending] }),
    targets: [{ ...review, members: weighted }],
    notes: selection ? [] : [{ kind: "warning", code: "no-opening-selection", message }],
  };
}

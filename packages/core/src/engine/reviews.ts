import { type Day, formatDay, type Review } from "@indexwright/calendars";
import { underCurrentIds } from "../market/renames.js";
import type { Maintainer } from "../plugin/maintainer.js";
import type { Held, Note, SelectionRecord } from "../plugin/records.js";
import type { Selection, SelectionInput } from "../plugin/stages.js";
import type { EngineState, LastSelection, PendingReview } from "../plugin/state.js";
import { handedOver } from "./handover.js";
import { kept, recordOf, select } from "./review.js";
import type { Stages } from "./stages.js";
import { DayUpkeep } from "./upkeep.js";

/** The reviews of one step, and what the engine knows after them. */
export interface Reviewed extends Pick<EngineState, "selection" | "pending"> {
  readonly records: readonly SelectionRecord[];
  readonly notes: readonly Note[];
}

/** `last` is the selection before the day, as one of the day itself sees the holdings after the day's changes. */
export function upkeepOf(
  stages: Stages,
  day: Day,
  last: LastSelection | undefined,
  pending: readonly PendingReview[] = [],
  maintainer: Maintainer | undefined = stages.methodOn(day).maintainer,
): DayUpkeep | undefined {
  if (!last || (!maintainer && pending.length === 0)) return undefined;
  return new DayUpkeep(stages, day, maintainer ?? {}, last, pending);
}

/** The holdings at a selection day's close: the step from `state` is rehearsed, with only the reviews before. */
function holdingsAt(
  stages: Stages,
  selectionDay: Day,
  state: EngineState,
  before: Reviewed,
): readonly Held[] {
  const market = stages.market.on(selectionDay);
  const day = selectionDay === stages.nextDay(state.day) ? selectionDay : state.day;
  const { maintainer, calculator } = stages.methodOn(day);
  if (!calculator.holdings) {
    const removed = stages.removed(before.selection!.day, selectionDay, market);
    const members = underCurrentIds(market, before.selection!.members).filter(
      ({ id }) => !removed.has(id) && !market.exit(id),
    );
    return stages.weigh(selectionDay, { market, members }).members.map(({ id, weight }) => ({ id, weight }));
  }
  const replace = maintainer?.replace?.bind(maintainer);
  const upkeep = upkeepOf(stages, day, state.selection, before.pending, { replace });
  const held = stages.calculate(day, { targets: before.records, explain: false, upkeep }, (_, input) =>
    calculator.holdings!(handedOver(stages, state, input), input),
  );
  return underCurrentIds(market, held);
}

/** What is held or, if the last selection is still to be implemented, what will be by this review's turn. */
function toWeighAgain(
  stages: Stages,
  { market, holdings }: SelectionInput,
  { selection, pending }: Reviewed,
): Selection {
  const isWaiting = stages.schedule.onOrBefore(selection!.day).adjustmentDay > market.day;
  const members = isWaiting ? underCurrentIds(market, (pending?.at(-1) ?? selection!).members) : holdings!();
  return kept(
    members.map(({ id }) => id),
    market,
    selection!,
  );
}

function withReview(
  stages: Stages,
  before: Reviewed,
  review: Review,
  holdings?: () => readonly Held[],
): Reviewed {
  const { selectionDay: day, adjustmentDay, reweighOnly } = review;
  const [method, market] = [stages.methodOn(day), stages.market.on(day)];
  const input: SelectionInput = {
    market,
    review,
    schedule: stages.scheduleOn(day),
    previous: before.selection && underCurrentIds(market, before.selection.members),
    removed: stages.removed(before.selection?.day ?? day, day, market),
    holdings,
  };
  const selector = reweighOnly ? { select: () => toWeighAgain(stages, input, before) } : method.selector;
  const selected = select(stages.index, { selector }, input);
  const weighed = stages.weigh(day, { market, members: selected.members, holdings });

  const weighted = new Set(weighed.members.map(({ id }) => id));
  const members = selected.members.filter(({ id }) => weighted.has(id));
  const chosen = {
    members,
    ...(method.maintainer && !reweighOnly && { ranking: selected.ranking ?? selected.members }),
  };
  const pending = (method.maintainer ?? reweighOnly) && {
    selectionDay: day,
    adjustmentDay,
    ...(reweighOnly && { reweighOnly }),
    ...chosen,
    ...(holdings && { holdings: holdings() }),
  };
  return {
    records: [...before.records, recordOf(review, selected, weighed)],
    notes: [...before.notes, ...(selected.notes ?? []), ...weighed.notes],
    selection: reweighOnly ? before.selection : { day, ...chosen },
    pending: pending ? [...(before.pending ?? []), pending] : before.pending,
  };
}

/** A parent that begins after the scheduled selection day, but by the start, is selected from on its first day. */
export function startingReview(stages: Stages, day: Day): Reviewed {
  const review = stages.startingReview(day);
  const none = { records: [], notes: [] };
  if (!review) return none;
  const { parents } = stages.index.needs;
  const first = Math.max(...parents.map((id) => stages.market.firstHoldingsDay(id) ?? Infinity));
  if (first <= review.selectionDay || first > day) return withReview(stages, none, review);
  const message = `Its first selection is made on ${formatDay(first)} in place of ${formatDay(review.selectionDay)}, as it needs the holdings of ${parents.join(" and ")}. To select on the scheduled day, start the parent by then.`;
  return withReview(
    stages,
    { ...none, notes: [{ kind: "warning", code: "late-parent", message }] },
    { ...review, selectionDay: first, adjustmentDay: Math.max(first, review.adjustmentDay) },
  );
}

/** The reviews that are selected after a state's day, up to the next calculation day. */
export function reviewsAfter(stages: Stages, state: EngineState, day: Day): Reviewed {
  return stages.reviewsBetween(state.day, day).reduce<Reviewed>(
    (before, review) => {
      let held: readonly Held[] | undefined;
      const holdings = (): readonly Held[] =>
        (held ??= holdingsAt(stages, review.selectionDay, state, before));
      return withReview(stages, before, review, before.selection && holdings);
    },
    { records: [], notes: [], selection: state.selection, pending: state.pending },
  );
}

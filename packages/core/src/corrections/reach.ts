import type { Day, Review } from "@indexwright/calendars";
import type { BasketState, Position } from "../basket/state.js";
import type { DifferingDay } from "../plugin/correction.js";
import type { DayRecord } from "../plugin/records.js";

// What a day's calculation had to do with, and so which faults can have reached it.

/** Empty for another calculator's state. */
export function basketOf({ state }: DifferingDay): Partial<BasketState> {
  const basket = state?.calculator as Partial<BasketState> | null | undefined;
  return Array.isArray(basket?.books) && Array.isArray(basket.plans) ? basket : {};
}

/** A level before the base date is scaled by all the days up to that date, so any security can have moved it. */
function isScaling({ state, record, through }: DifferingDay): boolean {
  return !state && record !== undefined && through > record.day;
}

export function positionOf(day: DifferingDay, id: string): Position | undefined {
  return basketOf(day).books?.[0]?.positions.find((each) => each.id === id);
}

/** The reviews that are still to buy a security. */
function reviewsOf(day: DifferingDay, id: string): Review[] {
  const has = (members: readonly { id: string }[]): boolean => members.some((each) => each.id === id);
  return [
    ...(basketOf(day).plans ?? []).filter(({ weights }) => has(weights)),
    ...(day.record?.selections ?? []).filter(({ members }) => has(members)),
  ];
}

export function isComing(day: DifferingDay, id: string): boolean {
  const opening = day.state ? undefined : day.index.config.opening;
  return reviewsOf(day, id).length > 0 || (opening?.selection?.some((each) => each.id === id) ?? false);
}

export function isHeld(day: DifferingDay, id: string): boolean {
  const { index, state, record } = day;
  if (isScaling(day) || positionOf(day, id) || record?.adjustments.some((each) => each.id === id))
    return true;
  if (!state)
    return index.config.opening?.books.some(({ shares }) => shares?.some((each) => each.id === id)) ?? false;
  // Of another calculator's holdings only the selection is known.
  return !basketOf(day).books && (state.selection?.members.some((each) => each.id === id) ?? false);
}

export function isSelecting(day: DifferingDay): boolean {
  return day.part === "selection" || isScaling(day);
}

/** Whether a selection that differs looked at a security. One that shows no funnel may have looked at any. */
export function isCandidate(day: DifferingDay, id: string): boolean {
  if (isScaling(day)) return true;
  const selections = day.part === "selection" ? (day.record?.selections ?? []) : [];
  return selections.some(
    ({ members, funnel }) =>
      funnel.length === 0 ||
      [members, ...funnel.map(({ dropped }) => dropped)].some((listed) =>
        listed.some((each) => each.id === id),
      ),
  );
}

/** Whether what is published or carried on differs, and not just a selection or a note. */
export function isCalculating({ part }: DifferingDay): boolean {
  return part === "calculation" || part === "state";
}

export function isRebalancing({ adjustments }: DayRecord): boolean {
  return adjustments.some(({ type }) => type === "rebalance" || type === "true_up");
}

/** A disrupted day leaves its actions and decisions to the next. */
export function lastUndisrupted(day: DifferingDay): Day {
  return basketOf(day).day ?? day.after;
}

/** Whether a holding went through an ex-date on this day, or was priced from a close before it. */
function holdsAcross(day: DifferingDay, id: string, exDate: Day): boolean {
  if (!isCalculating(day) || !isHeld(day, id)) return false;
  const before = day.market.on(lastUndisrupted(day));
  return !before.has(id) || exDate > (before.lastCloseDay(id) ?? -Infinity);
}

/** Whether the day's rebalance bought shares that were fixed before a date. An index's start buys at once. */
export function buysAcross(day: DifferingDay, id: string, date: Day): boolean {
  const isDue = ({ selectionDay, adjustmentDay }: Review): boolean =>
    selectionDay < date && (!day.state || adjustmentDay <= day.through);
  return isCalculating(day) && (isScaling(day) || reviewsOf(day, id).some(isDue));
}

/** Whether a selection's measures, a holding or a rebalance depended on a price from before an ex-date. */
export function pricesAcross(day: DifferingDay, id: string, exDate: Day): boolean {
  return isCandidate(day, id) || holdsAcross(day, id, exDate) || buysAcross(day, id, exDate);
}

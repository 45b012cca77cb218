import {
  type Day,
  type DayRecord,
  groupBy,
  type Held,
  type Market,
  type Review,
  type Series,
  sum,
  type Target,
} from "@indexwright/core";
import type { SelectedWeight } from "../files/index-results.js";
import { DAYS_A_YEAR } from "./statistics.js";

/** A review, as far as its weights go. */
export interface TargetWeights extends Review {
  readonly members: readonly Held[];
}

/** A `Target` is named too, so that one can be written in place. */
type Weighted = Pick<Target, "members"> | Pick<TargetWeights, "members">;

/**
 * What a day's rebalance bought, as a fraction of the basket's value. It sold as much, so this is one-way turnover.
 * Undefined if the series did not rebalance, or has no divisor that gives its value.
 */
export function tradedTurnover(record: DayRecord, series: Series, market: Market): number | undefined {
  const trades = record.adjustments.filter(
    (each) => each.series === series.name && each.type === "rebalance",
  );
  const { level, divisor } = record.levels.find((each) => each.series === series.name) ?? {};
  const value = Number(level) * Number(divisor);
  if (trades.length === 0 || !(value > 0)) return undefined;
  const view = market.on(record.day);
  const bought = trades.map(({ id, before, after }) => {
    const shares = Number(after) - Number(before);
    if (id === undefined || shares <= 0) return 0;
    return shares * (view.price(id) ?? 0) * view.rate(view.security(id).currency, series.currency);
  });
  return sum(bought) / value;
}

/** For a calculator that records no trades: the same between two sets of target weights, without their drift. */
export function targetTurnover(before: Weighted, after: Weighted): number {
  const held = new Map(before.members.map(({ id, weight }) => [id, weight]));
  return sum(after.members.map(({ id, weight }) => Math.max(0, weight - (held.get(id) ?? 0))));
}

export function targetsIn(selections: readonly SelectedWeight[]): TargetWeights[] {
  return [...groupBy(selections, ({ selectionDay }) => selectionDay)].map(([selectionDay, members]) => ({
    selectionDay,
    adjustmentDay: members[0]!.adjustmentDay,
    members,
  }));
}

/** That of the reviews which are implemented in a period, after its first day, for each year of it. */
export function annualTurnover(targets: readonly TargetWeights[], from: Day, to: Day): number | undefined {
  const implemented = targets.filter(({ adjustmentDay }) => adjustmentDay <= to);
  const bought = implemented
    .slice(1)
    .map((target, at) => (target.adjustmentDay > from ? targetTurnover(implemented[at]!, target) : 0));
  return implemented.length > 0 && to > from ? sum(bought) / ((to - from) / DAYS_A_YEAR) : undefined;
}

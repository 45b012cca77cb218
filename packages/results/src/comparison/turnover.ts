import { type DayRecord, type Market, type Series, sum, type Target } from "@indexwright/core";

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
export function targetTurnover(before: Pick<Target, "members">, after: Pick<Target, "members">): number {
  const held = new Map(before.members.map(({ id, weight }) => [id, weight]));
  return sum(after.members.map(({ id, weight }) => Math.max(0, weight - (held.get(id) ?? 0))));
}

import type { Day } from "@indexwright/calendars";
import { Decimal, type Dividend, figure, isDividend } from "@indexwright/corporate-actions";
import { groupBy } from "../collections.js";
import type { MarketView } from "../market/view.js";
import type { Series } from "../plugin/terms.js";
import { correctionFactor } from "./actions.js";
import type { Basket } from "./basket.js";
import type { Rules } from "./rules.js";
import type { Estimate } from "./state.js";
import type { Valuation } from "./valuation.js";

/** A security's dividends of one ex-date that a series reinvests. */
export function reinvestedOn(exDate: Day, id: string, { returns }: Series, market: MarketView): Dividend[] {
  return market
    .actions(exDate - 1, id)
    .filter(isDividend)
    .filter((each) => each.exDate === exDate && (returns !== "price" || each.type === "special_dividend"));
}

/**
 * The dividend behind each estimate. If equal dividends of one day have fewer estimates, those that were confirmed
 * first are already settled. The rest differ at most in withholding and currency, and so pair off by exposure.
 */
function dividendsBehind(
  { estimates, series, rules }: Basket,
  market: MarketView,
): Map<Estimate, Dividend | undefined> {
  const confirmedOn = ({ confirmed }: Dividend): Day => confirmed?.on ?? market.day + 1;
  const alike = groupBy(estimates, ({ id, exDate, amount }) => `${exDate} ${amount} ${id}`);
  return new Map(
    [...alike.values()].flatMap((open) => {
      const { id, exDate, amount } = open[0]!;
      const equal = reinvestedOn(exDate, id, series, market).filter((each) => each.amount === amount);
      const unsettled = equal.toSorted((a, b) => confirmedOn(a) - confirmedOn(b)).slice(-open.length);
      const perShare = (dividend: Dividend): Decimal =>
        correctionFactor(series, dividend, market, rules).times(
          market.on(exDate - 1).rate(dividend.currency, series.currency),
        );
      unsettled.sort((a, b) => perShare(a).cmp(perShare(b)));
      return open
        .toSorted((a, b) => new Decimal(a.exposure).cmp(b.exposure))
        .map((estimate, at) => [estimate, unsettled[at]] as const);
    }),
  );
}

/** Takes the dividends that were confirmed by a day off the books. Gives the divisor's factor, if they owe anything. */
function settle(basket: Basket, valuation: Valuation, confirmedBy: Day): Decimal | undefined {
  const dividends = dividendsBehind(basket, valuation.quotes.market.on(confirmedBy));
  let owed = new Decimal(0);
  basket.estimates = basket.estimates.filter((estimate) => {
    const confirmed = dividends.get(estimate)?.confirmed;
    if (confirmed)
      owed = owed.plus(new Decimal(confirmed.amount).minus(estimate.amount).times(estimate.exposure));
    return !confirmed;
  });
  if (owed.isZero() || basket.rules.trueUp === "none") return undefined;
  const value = valuation.exact;
  return value.div(basket.rules.trueUp === "as-printed" ? value.minus(owed) : value.plus(owed));
}

/** Returns by how many points that moves the level. */
function scaleDivisor(basket: Basket, { exact: value }: Valuation, factor: Decimal): Decimal {
  const level = value.div(basket.divisor);
  basket.setDivisor(factor.times(basket.divisor), "true_up", `${basket.divisor} × ${figure(factor)}`);
  return value.div(basket.divisor).minus(level);
}

/** The last of the true-up's own days that is after `since`, and no later than `day`. */
export function lastTrueUpDay({ isTrueUpDay }: Rules, since: Day, day: Day): Day | undefined {
  for (let each = day; isTrueUpDay && each > since; each--) if (isTrueUpDay(each)) return each;
  return undefined;
}

/**
 * First thing after a close. A true-up with days of its own changes the divisor at once, and returns the points that
 * this makes. Any other is fixed on a selection day, as a factor for the adjustment day.
 */
export function trueUpAtClose(
  basket: Basket,
  valuation: Valuation,
  since: Day,
  selectionDay: Day | undefined,
): Decimal | undefined {
  const { rules } = basket;
  const due = rules.isTrueUpDay ? lastTrueUpDay(rules, since, valuation.quotes.market.day) : selectionDay;
  const factor = due === undefined ? undefined : settle(basket, valuation, due);
  if (factor && rules.isTrueUpDay) return scaleDivisor(basket, valuation, factor);
  if (factor) basket.trueUp = factor.times(basket.trueUp ?? 1).toString();
  return undefined;
}

/** After an adjustment day's close, before the first step. Returns the points that it makes. */
export function applyTrueUp(basket: Basket, valuation: Valuation): Decimal | undefined {
  if (basket.trueUp === undefined) return undefined;
  const factor = new Decimal(basket.trueUp);
  basket.trueUp = undefined;
  return scaleDivisor(basket, valuation, factor);
}

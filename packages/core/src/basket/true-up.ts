import type { Day } from "@indexwright/calendars";
import { Decimal, type Dividend, figure, isDividend } from "@indexwright/corporate-actions";
import type { MarketView } from "../market/view.js";
import type { Basket } from "./basket.js";
import type { Estimate } from "./state.js";
import type { Valuation } from "./valuation.js";

function confirmation({ id, exDate, amount }: Estimate, market: MarketView): Dividend["confirmed"] {
  const dividends = market.actions(exDate - 1, id).filter(isDividend);
  return dividends.find((each) => each.exDate === exDate && each.amount === amount && each.confirmed)
    ?.confirmed;
}

/** At a selection day's close: turns what the confirmed dividends owe the index into a factor for the divisor. */
export function fixTrueUp(basket: Basket, valuation: Valuation, selectionDay: Day): void {
  const known = valuation.quotes.market.on(selectionDay);
  let owed = new Decimal(0);
  basket.estimates = basket.estimates.filter((estimate) => {
    const confirmed = confirmation(estimate, known);
    if (confirmed)
      owed = owed.plus(new Decimal(confirmed.amount).minus(estimate.amount).times(estimate.exposure));
    return !confirmed;
  });
  if (owed.isZero() || basket.rules.trueUp === "none") return;
  const value = valuation.exact;
  const factor = value.div(basket.rules.trueUp === "as-printed" ? value.minus(owed) : value.plus(owed));
  basket.trueUp = factor.times(basket.trueUp ?? 1).toString();
}

/** After an adjustment day's close, before the first step. */
export function applyTrueUp(basket: Basket): void {
  if (basket.trueUp === undefined) return;
  const factor = new Decimal(basket.trueUp);
  basket.trueUp = undefined;
  basket.setDivisor(factor.times(basket.divisor), "true_up", `${basket.divisor} × ${figure(factor)}`);
}

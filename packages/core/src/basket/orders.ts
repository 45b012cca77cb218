import { Decimal, figure, isExit } from "@indexwright/corporate-actions";
import { IndexwrightError } from "../errors.js";
import type { MarketView } from "../market/view.js";
import type { Leaver, Orders, Upkeep } from "../plugin/maintainer.js";
import type { Basket } from "./basket.js";
import { absorb } from "./flow.js";
import type { Overnight } from "./overnight.js";
import type { Quotes } from "./quotes.js";
import { rebalance } from "./rebalance.js";

const ZERO = new Decimal(0);

/** Who takes the places of those that have just left a basket. */
export type Replacements = (basket: Basket, leavers: readonly Leaver[]) => Orders | undefined;

/** All series hold the same securities, so the first to ask does so for all. */
export function replacements(
  upkeep: Upkeep | undefined,
  time: "open" | "close",
  market: MarketView,
): Replacements {
  let answer: [Orders | undefined] | undefined;
  return ({ positions }, leavers) => {
    if (!upkeep || leavers.length === 0) return undefined;
    return (answer ??= [
      upkeep.replace(
        leavers,
        positions.map(({ id }) => id),
        time,
        market,
      ),
    ])[0];
  };
}

/**
 * x = weight × V / (p·f), with V such that the members that stay have their weights together, in the shares that they have.
 * If none stays, V is the `proceeds` of those that left. Returns each entrant's value.
 */
function buy(
  basket: Basket,
  orders: Orders,
  shareValue: (id: string) => Decimal,
  proceeds: Decimal,
): Map<string, Decimal> {
  const staying = orders.weights.filter(({ id }) => basket.position(id));
  const weight = staying.reduce((total, each) => total.plus(each.weight), ZERO);
  const value = staying.reduce((total, { id }) => total.plus(basket.shares(id).times(shareValue(id))), ZERO);
  const total = weight.gt(0) && value.gt(0) ? value.div(weight) : proceeds;
  return new Map(
    orders.buy.map(({ id, reason }) => {
      const [own, price] = [orders.weights.find((each) => each.id === id)!.weight, shareValue(id)];
      if (price.isZero())
        throw new IndexwrightError(
          "calculation",
          "It cannot be bought at a price of 0.",
          "Correct its close.",
          { id },
        );
      const formula = `${reason} x′ = ${figure(own)} × ${figure(total)} / ${figure(price)}`;
      return [id, basket.setShares(id, total.times(own).div(price), "addition", formula).times(price)];
    }),
  );
}

/** At the previous close's prices, taken through the night's actions like those of the holdings. */
export function buyOvernight(night: Overnight, orders: Orders): void {
  const { basket, previous, market } = night;
  for (const { id } of orders.buy) {
    let price = previous.price({ id });
    for (const action of market.actions(previous.market.day, id))
      if (!isExit(action) && !price.isZero()) price = market.effect(action, price)?.price ?? price;
    night.setPrice(id, price);
  }
  const shareValue = (id: string): Decimal => night.price(id).times(night.rate(id));
  for (const [id, value] of buy(basket, orders, shareValue, night.total("flow").neg()))
    night.add(id, "flow", value);
}

/** Sells some holdings and buys what is then ordered, with one change of the divisor. */
export function swap(
  basket: Basket,
  quotes: Quotes,
  sold: readonly string[],
  type: string,
  ordered: () => Orders | undefined,
): void {
  const valuation = basket.valuation(quotes);
  let change = ZERO;
  for (const id of sold) {
    const value = valuation.valueOf(basket.position(id)!);
    change = change.minus(value);
    basket.setShares(id, ZERO, type, `ΔV = −${figure(value)}`);
  }
  const orders = ordered();
  const shareValue = (id: string): Decimal =>
    quotes.shareValue(basket.position(id) ?? { id }, basket.series.currency);
  for (const value of orders ? buy(basket, orders, shareValue, change.neg()).values() : [])
    change = change.plus(value);
  absorb(basket, { valuation, gain: ZERO, change, type });
}

/** A maintainer's change at a close. */
export function carryOut(basket: Basket, quotes: Quotes, orders: Orders): void {
  const sold = orders.sell.filter((id) => basket.position(id));
  if (!orders.reweigh)
    return swap(basket, quotes, sold, sold.length > 0 ? "deletion" : "addition", () => orders);
  const weights = orders.weights.filter(({ weight }) => weight > 0);
  const total = weights.reduce((sum, { weight }) => sum.plus(weight), ZERO);
  const target = new Map(weights.map(({ id, weight }) => [id, new Decimal(weight).div(total)]));
  const value = basket.valuation(quotes).exact;
  rebalance(basket, quotes, {
    target,
    stepsLeft: 1,
    value,
    level: value.div(basket.divisor),
    type: "reweighting",
  });
}

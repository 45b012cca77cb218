import { formatDay } from "@indexwright/calendars";
import { Decimal, figure } from "@indexwright/corporate-actions";
import { compareText } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import type { MarketView } from "../market/view.js";
import type { Target } from "../plugin/records.js";
import { type Decision, removedSince } from "../tables/decisions.js";
import type { Basket } from "./basket.js";
import { setPrices } from "./committee.js";
import type { Quotes } from "./quotes.js";
import type { Rules } from "./rules.js";
import type { Plan } from "./state.js";

/** By id. They sum to 1. */
export type Weights = ReadonlyMap<string, Decimal>;

export function planOf({ selectionDay, adjustmentDay, members }: Target, rules: Rules): Plan {
  const weights = members.map(({ id, weight }) => ({ id, weight }));
  const stepsLeft = rules.rebalanceSteps?.({ selectionDay, adjustmentDay }) ?? 1;
  return { selectionDay, adjustmentDay, weights, stepsLeft };
}

/** The committee's price of a day over the market's, which is 1 where it set none that shares could be fixed at. */
function correction(market: MarketView, decisions: readonly Decision[]): (id: string) => number {
  const fixed = new Map(setPrices(decisions, market.day).map(({ id, price }) => [id, price]));
  return (id) => {
    const price = fixed.get(id);
    return price ? price / (market.price(id) || price) : 1;
  };
}

/**
 * A plan's weights today, without the members that have left since the selection.
 * With `driftIn` they have moved as fixed shares would have in that currency.
 */
export function targetWeights(
  plan: Plan,
  quotes: Quotes,
  decisions: readonly Decision[],
  driftIn?: string,
): Weights {
  const { market, rules } = quotes;
  const removed = removedSince(decisions, plan.selectionDay);
  const staying = plan.weights.filter(({ id, weight }) => weight > 0 && !removed.has(id) && !market.exit(id));
  if (staying.length === 0) {
    const problem = `Every security selected on ${formatDay(plan.selectionDay)} has left since.`;
    throw new IndexwrightError("calculation", problem, "Record a keep_composition decision for that day.");
  }
  const selected = market.on(plan.selectionDay);
  const [correctionThen, correctionNow] = [correction(selected, decisions), correction(market, decisions)];
  const drift = (id: string): number => {
    if (driftIn === undefined) return 1;
    const { currency } = market.security(id);
    const then = selected.rate(currency, driftIn, rules.rounding.rates) * correctionThen(id);
    const now = quotes.roughRate(currency, driftIn) * correctionNow(id);
    const priceReturn = market.priceReturn(plan.selectionDay)(id);
    if (priceReturn !== undefined) return ((1 + priceReturn) * now) / then;
    const problem = `It has no close by ${formatDay(plan.selectionDay)}, when its shares were fixed.`;
    throw new IndexwrightError("missing-data", problem, "Add that close.", { id });
  };
  const weights = staying.map(({ id, weight }) => [id, new Decimal(weight * drift(id))] as const);
  const total = weights.reduce((sum, [, weight]) => sum.plus(weight), new Decimal(0));
  return new Map(weights.map(([id, weight]) => [id, weight.div(total)]));
}

export interface Trade {
  readonly target: Weights;
  /** Each weight moves 1/stepsLeft of the way to its target. */
  readonly stepsLeft: number;
  /** V, which is shared out. */
  readonly value: Decimal;
  /** The level to preserve. */
  readonly level: Decimal;
  readonly type: "start" | "rebalance";
}

/** x = weight × V / (p·f), and then D = new V / level. Returns the new V. */
export function rebalance(
  basket: Basket,
  quotes: Quotes,
  { target, stepsLeft, value, level, type }: Trade,
): Decimal {
  const { currency } = basket.series;
  const ids = new Set([...basket.positions.map(({ id }) => id), ...target.keys()]);
  let newValue = new Decimal(0);
  for (const id of [...ids].sort(compareText)) {
    const shareValue = quotes.shareValue(basket.position(id) ?? { id }, currency);
    const weight = target.get(id);
    if (weight && shareValue.isZero()) {
      const remedy = "Record a remove decision for it, or set a price above 0.";
      throw new IndexwrightError("calculation", "It cannot be bought at a price of 0.", remedy, { id });
    }
    const aim = weight ? weight.times(value).div(shareValue) : new Decimal(0);
    // At one price, moving the weight part of the way is moving the shares part of the way.
    const shares =
      stepsLeft === 1 ? aim : aim.minus(basket.shares(id)).div(stepsLeft).plus(basket.shares(id));
    newValue = newValue.plus(basket.setShares(id, shares, type).times(shareValue));
  }
  if (basket.rules.formula !== "standard") {
    basket.setDivisor(newValue.div(level), type, `${figure(newValue)} / ${figure(level)}`);
  }
  return newValue;
}

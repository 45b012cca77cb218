import {
  type Action,
  type Adjustment,
  Decimal,
  type Dividend,
  figure,
  holdingEffect,
  type HoldingRules,
  isDividend,
  isExit,
  issuesOf,
  type PriceEffect,
  reinvest,
  shareRatio,
  type SpinOff,
} from "@indexwright/corporate-actions";
import { groupBy } from "../collections.js";
import { stamp } from "../errors.js";
import type { MarketView } from "../market/view.js";
import type { Series } from "../plugin/terms.js";
import { applyExit } from "./exits.js";
import { absorb } from "./flow.js";
import { buyOvernight, type Replacements } from "./orders.js";
import type { Overnight } from "./overnight.js";
import { keepPriceWeight } from "./price-weight.js";
import { applyRename, refuseTakenIds } from "./renames.js";
import type { Rules } from "./rules.js";
import { Valuation } from "./valuation.js";

function holdingRules({ basket }: Overnight): HoldingRules {
  return { formula: basket.formula, sharePlaces: basket.rules.rounding.shares };
}

/** The part of a dividend that the series keeps. */
export function correctionFactor(
  { returns }: Series,
  dividend: Dividend,
  market: MarketView,
  { specialDividends }: Rules,
): Decimal {
  const { id, exDate, withholding } = dividend;
  if (returns === "gross" || (returns === "price" && specialDividends === "gross")) return new Decimal(1);
  const then = market.on(exDate);
  return new Decimal(1).minus(withholding ?? then.withholding(then.security(id).country));
}

function applyDividend(night: Overnight, dividend: Dividend, price: Decimal, effect: PriceEffect): void {
  const { basket, previous } = night;
  const { id, type, exDate, amount, currency } = dividend;
  if (basket.series.returns === "price" && type === "cash_dividend") {
    return night.ignore(dividend, "A price version does not reinvest ordinary dividends.");
  }
  const shares = basket.shares(id);
  const kept = correctionFactor(basket.series, dividend, night.market, basket.rules);
  // The divisor takes the cash from its own currency. The standard formula needs it in that of the price.
  const [gross, rate] =
    basket.formula === "divisor"
      ? [new Decimal(amount), previous.rate(currency, basket.series.currency)]
      : [price.minus(effect.price), night.rate(id)];
  const y = gross.times(kept);
  const reinvested = reinvest({ shares, price }, y, holdingRules(night));
  const converted = basket.formula === "divisor" && !rate.eq(1) ? ` × ${figure(rate)}` : "";
  const formula = `y = ${figure(gross)} × ${figure(kept)} = ${figure(y)}; ${reinvested.formula}${converted}`;
  basket.setShares(id, reinvested.shares, type, formula);
  night.add(id, "flow", reinvested.valueChange.times(rate));
  night.add(id, "distributed", shares.times(y).times(rate));
  if (basket.formula === "divisor" && (basket.rules.trueUp ?? "none") !== "none") {
    const exposure = shares.times(kept).times(rate).toString();
    basket.estimates = [...basket.estimates, { id, exDate, amount, exposure }];
  }
}

/** The child's shares, which join once the day's other actions are done: its own of that day do not concern them. */
interface Arrival {
  readonly action: SpinOff;
  readonly shares: Decimal;
  readonly value: Decimal;
  readonly formula: string;
}

function join(night: Overnight, { action, shares, value, formula }: Arrival): void {
  const { basket, market } = night;
  const { id, child, exDate } = action;
  const held = basket.shares(child);
  night.setPrice(child, held.isZero() ? market.on(exDate).exactPrice(child)! : night.price(child));
  basket.setShares(child, held.plus(shares), "spin_off", `from ${id}: ${formula}`);
  night.add(id, "transfer", value.neg());
  night.add(child, "transfer", value);
}

/** A holding that is valued at 0 has no price to adjust, but it may trade again, so its shares stay right. */
function applyToWorthless(night: Overnight, action: Adjustment): void {
  const { id, type } = action;
  if (type !== "split" && type !== "stock_dividend" && type !== "capital_reduction") {
    return night.ignore(action, "The holding is valued at 0.");
  }
  const [shares, ratio] = [night.basket.shares(id), shareRatio(action)];
  night.basket.setShares(id, shares.times(ratio), type, `x′ = ${figure(shares)} × ${figure(ratio)}`);
}

function withDisadvantage<Terms extends Adjustment>(action: Terms): Terms {
  if (action.type !== "rights" || !action.dividendDisadvantage) return action;
  return { ...action, price: new Decimal(action.price).plus(action.dividendDisadvantage).toNumber() };
}

function notTakenUp(night: Overnight, action: Action, price: Decimal): void {
  night.ignore(action, `Nobody takes up the offer at a market price of ${figure(price)}.`);
}

/** The action on this index's terms. Of a day's rights and stock dividends, it is those that take effect, as one. */
function inEffect(night: Overnight, action: Adjustment, price: Decimal): Adjustment | undefined {
  const onOwnTerms = <Terms extends Adjustment>(each: Terms): Terms =>
    night.basket.rules.dividendDisadvantage ? withDisadvantage(each) : each;
  const issues = issuesOf(action);
  if (issues.length < 2) return onOwnTerms(action);
  const [first, ...others] = issues
    .map((issue) => onOwnTerms({ ...issue, addsUpWith: undefined, isAddedUp: false }))
    .filter((issue) => {
      if (issue.type !== "rights" || (price.gt(0) && night.market.effect(issue, price))) return true;
      notTakenUp(night, issue, price);
      return false;
    });
  return first && others.length > 0 ? { ...first, addsUpWith: others } : first;
}

function applyAdjustment(night: Overnight, given: Adjustment, arrivals: Arrival[]): void {
  if (given.type === "rename") return applyRename(night, given);
  if ("isAddedUp" in given && given.isAddedUp) return;
  const { basket, market } = night;
  const price = night.price(given.id);
  const action = inEffect(night, given, price);
  if (!action) return;
  const { id, type } = action;
  if (price.isZero()) return applyToWorthless(night, action);
  const effect = market.effect(action, price);
  if (!effect) return notTakenUp(night, action, price);
  night.setPrice(id, effect.price);
  if (isDividend(action)) return applyDividend(night, action, price, effect);
  const shares = basket.shares(id);
  if (action.type === "spin_off") {
    const value = shares.times(price.minus(effect.price)).times(night.rate(id));
    const formula = `${effect.formula}; ${figure(shares)} × ${figure(action.ratio)} shares join`;
    arrivals.push({ action, shares: shares.times(action.ratio), value, formula });
    return;
  }
  if (basket.rules.priceWeighted) return keepPriceWeight(night, action, price, effect);
  const adjusted = holdingEffect(action, { shares, price }, effect, holdingRules(night));
  basket.setShares(id, adjusted.shares, type, `${effect.formula}; ${adjusted.formula}`);
  night.add(id, "flow", adjusted.valueChange.times(night.rate(id)));
}

function applyIfHeld(night: Overnight, action: Action, arrivals: Arrival[]): void {
  const position = night.basket.position(action.id);
  if (!position) return;
  if (position.frozenAt !== undefined)
    return night.ignore(action, "The holding is frozen at its exit price.");
  try {
    if (isExit(action)) applyExit(night, action);
    else applyAdjustment(night, action, arrivals);
  } catch (error) {
    throw stamp(error, { id: action.id });
  }
}

/** Applies the actions that went ex since the previous calculated day, replaces leavers, and then changes the divisor once. */
export function applyActions(night: Overnight, actions: readonly Action[], replacing: Replacements): void {
  const { basket, previous } = night;
  refuseTakenIds(night, actions);
  if (!actions.some(({ id }) => basket.position(id))) return;
  for (const sameDay of groupBy(actions, ({ exDate }) => exDate).values()) {
    const arrivals: Arrival[] = [];
    for (const action of sameDay) if (!isExit(action)) applyIfHeld(night, action, arrivals);
    for (const arrival of arrivals) join(night, arrival);
    for (const action of sameDay) if (isExit(action)) applyIfHeld(night, action, arrivals);
  }
  const orders = replacing(basket, night.leavers);
  if (orders) buyOvernight(night, orders);
  const change = night.total("flow");
  if (change.isZero() && basket.positions.length > 0) return;
  const valuation = new Valuation(basket.previous.positions, basket.series.currency, previous);
  night.scale = absorb(basket, { valuation, gain: night.total("gain"), change, type: "corporate_actions" });
}

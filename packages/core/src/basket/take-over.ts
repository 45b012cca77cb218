import { formatDay } from "@indexwright/calendars";
import { Decimal, type Exit, figure, isExit, round } from "@indexwright/corporate-actions";
import { compareText } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import type { Series } from "../plugin/terms.js";
import type { DayInput, OpeningBook, Step } from "../plugin/stages.js";
import type { Basket } from "./basket.js";
import { closeBefore, refuseDisruptedStart, setPrices } from "./committee.js";
import { sourceOf } from "./conversion.js";
import { exitPriceOf, policyFor } from "./exits.js";
import { explainStart } from "./explain.js";
import { Family } from "./family.js";
import { openingEstimates, unlistedDividends } from "./opening-dividends.js";
import { openingPlans } from "./opening-plans.js";
import { Quotes } from "./quotes.js";
import { refuseFormerId } from "./renames.js";
import type { Rules } from "./rules.js";
import type { BasketState, Book, Position } from "./state.js";
import { Valuation } from "./valuation.js";

function lacking(series: Series, what: string): IndexwrightError {
  return new IndexwrightError(
    "config",
    `The opening state gives no ${what} for ${series.name}.`,
    "Add that.",
  );
}

function frozenPrice(exit: Exit, input: DayInput, rules: Rules): Decimal {
  const { market, decisions } = input;
  const day = closeBefore(exit.exDate, input);
  const price = exitPriceOf(exit, new Quotes(market.on(day), rules, setPrices(decisions, day)), market);
  // A frozen price is rounded where it is used, so the book keeps all the digits of the quote.
  const quote = exit.price ?? market.on(exit.exDate - 1).price(exit.id);
  return quote !== undefined && round(new Decimal(quote), rules.rounding.prices).eq(price)
    ? new Decimal(quote)
    : price;
}

/** A holding that has already left the market is priced as the index's policies would have left it, exit by exit. */
function positionOf(id: string, shares: string, input: DayInput, rules: Rules): Position {
  let position: Position = { id, shares };
  for (const exit of input.market.actions(-Infinity, id).filter(isExit)) {
    const policy = policyFor(exit, rules);
    if (policy === "freeze" && exit.id !== id) {
      const problem = `The opening state holds it, but it was frozen as ${exit.id} before its rename.`;
      throw new IndexwrightError("bad-data", problem, `Give the shares of ${exit.id}.`, { id });
    }
    if (policy === "freeze") return { ...position, frozenAt: frozenPrice(exit, input, rules).toString() };
    if (policy === "hold-or-zero")
      position = { ...position, insolventFrom: position.insolventFrom ?? exit.exDate };
    else if (policy !== "hold") {
      const problem = `The opening state holds it, but it left by ${exit.type} on ${formatDay(exit.exDate)}.`;
      throw new IndexwrightError("bad-data", problem, "Correct the shares or the action.", { id });
    }
  }
  refuseFormerId(id, input.market);
  return position;
}

function bookOf(series: Series, given: OpeningBook | undefined, input: DayInput, quotes: Quotes): Book {
  const { formula, rounding } = quotes.rules;
  if (!given?.shares?.length) throw lacking(series, "shares");
  const positions = given.shares
    .map(({ id, shares }) => positionOf(id, new Decimal(shares).toString(), input, quotes.rules))
    .filter(({ shares }) => shares !== "0")
    .sort((a, b) => compareText(a.id, b.id));
  const value = new Valuation(positions, series.currency, quotes).exact;
  const implied = given.level === undefined ? undefined : round(value.div(given.level), rounding.divisor);
  const stated = given.divisor ?? (formula === "standard" ? 1 : implied);
  if (stated === undefined) throw lacking(series, "divisor");
  const divisor = new Decimal(stated);
  if (formula === "standard" && !divisor.eq(1)) {
    const problem = `${series.name} has no divisor, but the opening state gives ${figure(divisor)}.`;
    throw new IndexwrightError("config", problem, "Leave it out, and divide the shares by it.");
  }
  const level = value.div(divisor);
  if (
    given.level !== undefined &&
    level
      .minus(given.level)
      .abs()
      .gt(10 ** -rounding.level)
  ) {
    const problem = `The opening shares and divisor give ${series.name} a level of ${figure(level)}, not ${given.level}.`;
    throw new IndexwrightError("bad-data", problem, "Check them, and that day's closes and rates.");
  }
  const places = formula === "standard" ? 0 : Math.max(rounding.divisor ?? 0, divisor.decimalPlaces());
  return { series: series.name, positions, divisor: divisor.toFixed(places) };
}

/** Of the level. Less is the noise that rounded shares bring with any action. */
const MOST_ROUNDING = 1e-4;

/** A holding is rounded at its next action, so a few shares with many decimals would make the level jump then. */
export function refuseCoarseRounding(basket: Basket, quotes: Quotes): void {
  const places = basket.rules.rounding.shares;
  if (places === undefined) return;
  const { name, currency } = basket.series;
  const errors = basket.positions.map((position) => {
    const shares = new Decimal(position.shares);
    return { ...position, shares: round(shares, places).minus(shares).abs().toString() };
  });
  const share = new Valuation(errors, currency, quotes).exact.div(basket.valuation(quotes).exact);
  if (!share.gt(MOST_ROUNDING)) return;
  throw new IndexwrightError(
    "config",
    `It rounds shares to ${places} places, which would move ${name} by up to ${share.times(100).toFixed(2)}% at its holdings' next actions.`,
    "Round to more places, or begin from an openingState with the shares and the divisor scaled up.",
  );
}

/** Goes on from books that were kept elsewhere, as they stood after a day's close and any rebalance. */
export function takeOver(opening: readonly OpeningBook[], input: DayInput, rules: Rules): Step<BasketState> {
  const { day, market, series, decisions } = input;
  refuseDisruptedStart(input);
  const quotes = new Quotes(market, rules, setPrices(decisions, day));
  const given = ({ name }: Series): OpeningBook | undefined => opening.find((book) => book.series === name);
  const own = series.filter(({ convertedFrom }) => convertedFrom === undefined);
  const books = own.map((each) => {
    const estimates = openingEstimates(each, given(each) ?? {}, input, rules);
    return { ...bookOf(each, given(each), input, quotes), ...(estimates.length > 0 && { estimates }) };
  });
  const baseRates = series
    .filter((each) => !own.includes(each))
    .map((each) => {
      const level = given(each)?.level;
      if (level === undefined) throw lacking(each, "level");
      const source = sourceOf(each, series);
      const { positions, divisor } = books[own.indexOf(source)]!;
      const sourceLevel = new Valuation(positions, source.currency, quotes).exact.div(divisor);
      const rate = sourceLevel.times(quotes.rate(source.currency, each.currency)).div(level);
      return { series: each.name, rate: rate.toString() };
    });
  const family = new Family({ books, baseRates }, input, rules);
  const closings = family.baskets.map((basket) => {
    const valuation = basket.valuation(quotes);
    const level = valuation.exact.div(basket.divisor);
    return {
      basket,
      valuation,
      ...(input.explain && { explanation: explainStart(basket, valuation, level) }),
    };
  });
  const { plans, notes } = openingPlans(input, (id) => family.holds(id), rules);
  return {
    ...family.publish(closings, "ok"),
    notes: [...unlistedDividends(opening, day, rules), ...notes],
    state: { day, books, baseRates, plans, disruptedDays: 0, stale: [] },
  };
}

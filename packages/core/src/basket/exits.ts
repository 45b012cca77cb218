import { type Action, Decimal, type Exit, figure, isExit } from "@indexwright/corporate-actions";
import type { MarketView } from "../market/view.js";
import type { Note } from "../plugin/records.js";
import type { Overnight } from "./overnight.js";
import { Quotes } from "./quotes.js";
import type { ExitPolicy, Rules } from "./rules.js";

export function policyFor({ type }: Exit, rules: Rules): ExitPolicy {
  return type === "insolvency" ? rules.onInsolvency : rules.onExit;
}

/**
 * The row's price, or else the last close before the ex-date, taken through the actions since.
 * `previous` is of the last calculated day before the ex-date. A day without a level may have had a later close.
 */
export function exitPriceOf({ id, exDate, price }: Exit, previous: Quotes, market: MarketView): Decimal {
  if (price !== undefined) return new Decimal(price);
  const then = market.on(exDate);
  const closed = then.on(exDate - 1).lastCloseDay(id) ?? -Infinity;
  const quotes = closed > previous.market.day ? new Quotes(then.on(closed), previous.rules, []) : previous;
  // A company that was spun off overnight had no price yet.
  if (!quotes.has(id)) return then.exactPrice(id) ?? quotes.price({ id });
  let last = quotes.price({ id });
  for (const action of then.actions(quotes.market.day, id)) {
    if (!isExit(action) && !last.isZero()) last = then.effect(action, last)?.price ?? last;
  }
  return last;
}

/** Moves the holding to its exit price, and lets the index bear the difference. */
function settlePrice(night: Overnight, exit: Exit): Decimal {
  const { id } = exit;
  const [last, exitPrice] = [night.price(id), exitPriceOf(exit, night.previous, night.market)];
  night.add(id, "gain", night.basket.shares(id).times(exitPrice.minus(last)).times(night.rate(id)));
  night.setPrice(id, exitPrice);
  return exitPrice;
}

function remove(night: Overnight, exit: Exit): void {
  const { id, type } = exit;
  const [shares, price, rate] = [night.basket.shares(id), settlePrice(night, exit), night.rate(id)];
  night.leavers.push({ id, cause: type });
  night.add(id, "flow", shares.times(price).times(rate).neg());
  night.basket.setShares(id, new Decimal(0), type, `ΔV = −${[shares, price, rate].map(figure).join(" × ")}`);
}

function merge(night: Overnight, exit: Exit): void {
  const { basket } = night;
  const { id, type, acquirer } = exit;
  const shares = basket.shares(id);
  remove(night, exit);
  if (!acquirer || !basket.position(acquirer.id)) return;
  const before = basket.shares(acquirer.id);
  const formula = `for ${id}: x′ = ${figure(before)} + ${figure(shares)} × ${figure(acquirer.ratio)}`;
  basket.setShares(acquirer.id, before.plus(shares.times(acquirer.ratio)), type, formula);
  const gained = basket.shares(acquirer.id).minus(before);
  night.add(acquirer.id, "flow", gained.times(night.price(acquirer.id)).times(night.rate(acquirer.id)));
}

const POLICIES: Readonly<Record<ExitPolicy, (night: Overnight, exit: Exit) => void>> = {
  remove,
  merge,
  freeze(night, exit) {
    const price = settlePrice(night, exit);
    night.basket.mark(exit.id, { frozenAt: price.toString() }, exit.type, `frozen at ${figure(price)}`);
  },
  hold({ basket }, { id, type }) {
    basket.mark(id, {}, type, "held at its last price");
  },
  "hold-or-zero"({ basket }, { id, type, exDate }) {
    const insolventFrom = basket.position(id)!.insolventFrom ?? exDate;
    basket.mark(id, { insolventFrom }, type, "held, and worth 0 without a close");
  },
};

export function applyExit(night: Overnight, exit: Exit): void {
  POLICIES[policyFor(exit, night.basket.rules)](night, exit);
}

/** The night's exits at a price that whoever entered them may not expect. */
export function exitWarnings({ basket, previous }: Overnight, actions: readonly Action[]): Note[] {
  return actions.filter(isExit).flatMap((exit): Note[] => {
    const { id, type } = exit;
    const position = basket.previous.positions.find((each) => each.id === id);
    if (!position || position.frozenAt !== undefined) return [];
    // Reading the price converts it, and a rate is needed only for what is held.
    const { price } = exit;
    const policy = policyFor(exit, basket.rules);
    if (policy === "hold" || policy === "hold-or-zero") {
      const message =
        `The price of the ${type} of ${id} is not used, as the policy ${policy} goes by its closes. ` +
        "To take it out at that price, record a remove decision.";
      return price === undefined ? [] : [{ kind: "warning", code: "unused-exit-price", id, message }];
    }
    if (price !== undefined || position.insolventFrom === undefined || !previous.price(position).isZero())
      return [];
    const message = `${id} was valued at 0, but its ${type} is at its last close. If it is worthless, give the ${type} a price of 0.`;
    return [{ kind: "warning", code: "exit-after-zero", id, message }];
  });
}

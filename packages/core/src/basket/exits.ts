import { Decimal, type Exit, figure } from "@indexwright/corporate-actions";
import type { Overnight } from "./overnight.js";
import type { ExitPolicy, Rules } from "./rules.js";

export function policyFor({ type }: Exit, rules: Rules): ExitPolicy {
  return type === "insolvency" ? rules.onInsolvency : rules.onExit;
}

/** Moves the holding to its exit price, and lets the index bear the difference. */
function settlePrice(night: Overnight, { id, price }: Exit): Decimal {
  const last = night.price(id);
  const exitPrice = price === undefined ? last : new Decimal(price);
  night.add(id, "gain", night.basket.shares(id).times(exitPrice.minus(last)).times(night.rate(id)));
  night.setPrice(id, exitPrice);
  return exitPrice;
}

function remove(night: Overnight, exit: Exit): void {
  const { id, type } = exit;
  const [shares, price, rate] = [night.basket.shares(id), settlePrice(night, exit), night.rate(id)];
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

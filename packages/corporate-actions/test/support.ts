import { Decimal, holdingEffect, isDividend, priceEffect, reinvest } from "../src/index.js";

export function action(type, terms = {}) {
  return { id: "A", exDate: 0, type, ...terms };
}

/** What a dividend or a spin-off pays per share, with no tax and in one currency. */
export function distributed({ type, amount = 0, ratio, price }) {
  return type === "spin_off" ? new Decimal(ratio).times(price) : new Decimal(amount);
}

/** The holding after an action, or undefined for an offer that nobody takes up. */
export function apply(adjustment, shares, price, rules) {
  const position = { shares: new Decimal(shares), price: new Decimal(price) };
  const effect = priceEffect(adjustment, position.price, distributed(adjustment));
  if (effect === undefined) return undefined;
  const holding = isDividend(adjustment)
    ? reinvest(position, distributed(adjustment), rules)
    : holdingEffect(adjustment, position, effect, rules);
  return { ...holding, price: effect.price };
}

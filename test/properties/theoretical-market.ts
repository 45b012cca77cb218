import { formatDay, parseDay } from "@indexwright/core";
import { smallMarket } from "@indexwright/testkit";
import fc from "fast-check";

/** The days of a market's period on which prices move freely. Afterwards they follow only their actions. */
const FREE_DAYS = 20;
const DAYS = 70;

const LISTINGS = [
  { exchange: "XNYS", currency: "USD", country: "US" },
  { exchange: "XTKS", currency: "JPY", country: "JP" },
  { exchange: "XLON", currency: "GBp", country: "GB" },
  { exchange: "XETR", currency: "EUR", country: "DE" },
];

/**
 * In the order in which they apply: from the price p and a size from 0.01 to 0.2, an action's terms and the price
 * after it. Written from the guidelines, apart from the engine.
 */
const ACTIONS = {
  cash_dividend: (p, size) => [{ amount: p * size }, p * (1 - size)],
  special_dividend: (p, size) => [{ amount: p * size }, p * (1 - size)],
  spin_off: (p, size) => [{ ratio: size, price: p / 2 }, p - (size * p) / 2],
  rights: (p, size) => [{ ratio: size, price: 0.7 * p }, (p + 0.7 * p * size) / (1 + size)],
  repurchase: (p, size) => [{ ratio: size, price: 1.2 * p }, (p - 1.2 * p * size) / (1 - size)],
  split: (p, size) => [{ ratio: 0.5 + 10 * size }, p / (0.5 + 10 * size)],
  // A day's issues are all per old share, so this one's new shares add to those of the rights.
  stock_dividend: (p, size, rights) => [{ ratio: size }, (p * (1 + rights)) / (1 + rights + size)],
  capital_reduction: (p, size) => [{ ratio: 1 + size }, p * (1 + size)],
  delisting: (p) => [{}, p],
  merger: (p, size) => [{ other_id: "S0", ratio: 10 * size }, p],
};

const percent = (min, max) => fc.integer({ min, max }).map((whole) => whole / 100);

const action = fc.record({
  type: fc.constantFrom(...Object.keys(ACTIONS)),
  // A few days are favoured, so that actions meet on them.
  day: fc.oneof(fc.integer({ min: FREE_DAYS + 7, max: DAYS }), fc.constantFrom(30, 31, 45)),
  size: percent(1, 20),
});

export const plan = fc.record({
  tax: fc.constantFrom(0, 0.15, 0.35),
  securities: fc.array(
    fc.record({
      listing: fc.constantFrom(...LISTINGS),
      price: fc.integer({ min: 50, max: 500 }),
      move: percent(70, 140),
      actions: fc.uniqueArray(action, { maxLength: 5, selector: ({ type, day }) => `${type} ${day}` }),
    }),
    { minLength: 2, maxLength: 4 },
  ),
});

const order = Object.keys(ACTIONS);
const isExit = (type) => type === "delisting" || type === "merger";

/** Adds a security, and returns its dividends, each as a part of the price after it. */
function addSecurity(market, id, { listing, price, move, actions }, dateOf) {
  market
    .security(id, { ...listing, close: price })
    .flat(id, (price *= move), { from: dateOf(FREE_DAYS - 7) });
  const dividends = [];
  for (const { type, day, size } of actions.toSorted(
    (a, b) => a.day - b.day || order.indexOf(a.type) - order.indexOf(b.type),
  )) {
    // One security always stays, so that there is an index.
    if (isExit(type) && id === "S0") continue;
    const rights = actions.find((each) => each.type === "rights" && each.day === day)?.size ?? 0;
    const [terms, after] = ACTIONS[type](price, size, rights);
    const from = dateOf(day);
    if (type === "spin_off") {
      terms.other_id = `${id}-${day}`;
      market
        .security(terms.other_id, { ...listing, close: null })
        .flat(terms.other_id, terms.price, { from });
    }
    market.action(id, from, type, terms).flat(id, isExit(type) ? null : after, { from });
    if (isExit(type)) break;
    if (terms.amount) dividends.push({ date: from, type, part: terms.amount / after });
    price = after;
  }
  return dividends;
}

export function theoreticalMarket({ tax, securities }, start) {
  const dateOf = (day) => formatDay(parseDay(start) + day);
  const market = smallMarket({ from: dateOf(-120), to: dateOf(DAYS) })
    .fx("USD", "JPY", 108.5)
    .fx("EUR", "USD", 1.12)
    .fx("GBP", "USD", 1.31)
    .members(
      "held",
      securities.map((_, at) => `S${at}`),
    );
  for (const { country } of LISTINGS) market.withholding(country, tax);
  const dividends = securities.flatMap((each, at) => addSecurity(market, `S${at}`, each, dateOf));
  return { market, dividends, stillFrom: dateOf(FREE_DAYS) };
}

import { addMonths, civilDate, type Day, dayOf, formatDay, type InputRow, weekdays } from "@indexwright/core";
import type { Company } from "./companies.js";
import { type Outcome, settle } from "./events.js";
import { Random, rounded, significant } from "./random.js";
import { wander, type World } from "./world.js";

/** A security at the close of one of its exchange's closing days. */
export interface Session {
  readonly day: Day;
  readonly close: number;
  readonly volume: number;
  readonly shares: number;
}

export interface History {
  readonly company: Company;
  /** Oldest first. They end before an exit. */
  readonly sessions: readonly Session[];
  /** Without the exit. */
  readonly actions: readonly InputRow[];
  readonly spunOff: readonly Company[];
  /** The first day without the security. */
  readonly exitDay?: Day;
}

/** Days between the news of an action or exit and its ex-date. */
export const NOTICE = 21;

/** Every weekday's return before actions. A bid lifts the price and then pins it; an insolvency is a long slide. */
function returnsOf(
  { days, market, factors, recipe }: World,
  { id, risk, venue, sector, exit }: Company,
): number[] {
  const [region, peers] = [factors.get(venue.region)!, factors.get(sector.name)!];
  const bidDay = exit?.type === "takeover" ? weekdays.onOrAfter(exit.day - NOTICE) : Infinity;
  const slideDay = exit?.type === "insolvency" ? exit.day - 60 : Infinity;
  return wander(new Random(recipe.seed, "returns", id), days.length, 0.005 + 0.014 * risk, 0.0004).map(
    (own, at) => {
      const day = days[at]!;
      if (day >= bidDay) return day === bidDay ? 0.18 : own / 5;
      return (
        (0.7 + 0.6 * risk) * market[at]! + region[at]! + peers[at]! + own - (day >= slideDay ? 0.025 : 0)
      );
    },
  );
}

/** Japanese dividends go ex before they are declared, so their amounts are estimates, and some are corrected. */
function dividend({ venue }: Company, amount: number, day: Day, random: Random): InputRow {
  const terms = { type: "cash_dividend", amount };
  // London quotes in pence and pays in pounds.
  if (venue.currency === "GBp") return { ...terms, amount: significant(amount / 100, 3), currency: "GBP" };
  if (venue.region !== "japan" || !random.chance(0.15)) return terms;
  const paid = significant(amount * random.pick([0.9, 1.1, 1.2]), 3);
  return { ...terms, final_amount: paid, confirmed_on: formatDay(weekdays.shift(day, 30)) };
}

/** A company's closes and actions, which agree: an ex-date's close is near the theoretical price. */
export function inventHistory(world: World, company: Company): History {
  const { id, venue, exit, listedOn = -Infinity } = company;
  const random = new Random(world.recipe.seed, "history", id);
  const [open, returns] = [world.open.get(venue.exchange)!, returnsOf(world, company)];
  const places = ["JPY", "KRW"].includes(venue.currency) ? 0 : 2;
  const turnover = random.between(0.002, 0.006);
  const monthsApart = 12 / venue.dividendsPerYear;
  const firstDay = Math.max(world.days[0]!, listedOn);
  const { year, month } = civilDate(firstDay);
  const events = [...company.events];
  const [sessions, actions, spunOff]: [Session[], InputRow[], Company[]] = [[], [], []];

  let { price, shares } = company;
  let dividendDay = dayOf(year, month + random.whole(1, monthsApart), random.whole(5, 25));
  /** The price that the dividend is set by. It follows the market slowly, as boards do. */
  let payoutBase = price;
  /** The return that no close has shown yet. */
  let pending = 0;

  const goEx = (day: Day, { terms, price: after, shareRatio }: Outcome): void => {
    actions.push({ id, ex_date: formatDay(day), ...terms, announced_on: formatDay(day - NOTICE) });
    if (terms.type !== "cash_dividend") payoutBase *= after / price;
    [price, shares] = [after, Math.round(shares * shareRatio)];
  };

  for (const [at, day] of world.days.entries()) {
    if (day > firstDay) pending += returns[at]!;
    if (day < firstDay || !open.has(day)) continue;
    if (exit && day >= exit.day) return { company, sessions, actions, spunOff, exitDay: day };
    const known = actions.length;
    if (day >= dividendDay && company.dividendYield > 0) {
      payoutBase = Math.min(0.75 * payoutBase + 0.25 * price, 1.4 * price);
      const amount = significant((payoutBase * company.dividendYield) / venue.dividendsPerYear, 3);
      goEx(day, { terms: dividend(company, amount, day, random), price: price - amount, shareRatio: 1 });
      dividendDay = addMonths(dividendDay, monthsApart);
    }
    if (events[0] && day >= events[0].day) {
      const event = events.shift()!;
      const outcome = settle(event, price, company.price, random);
      if (event.child) {
        const born = {
          price: Number(outcome.terms.price),
          shares: Math.round(shares * Number(outcome.terms.ratio)),
        };
        spunOff.push({ ...company, ...event.child, ...born, listedOn: day, events: [], exit: undefined });
      }
      goEx(day, outcome);
    }
    // Most of an ex-date's move waits a day, so that the action stands out in the closes.
    const move = actions.length > known ? pending / 5 : pending;
    pending -= move;
    price = rounded(price * (1 + move), price < 5 ? 4 : price < 500 ? 2 : places);
    const volume = Math.round(shares * turnover * (random.between(0.5, 1.2) + 15 * Math.abs(move)));
    sessions.push({ day, close: price, volume, shares });
  }
  return { company, sessions, actions, spunOff };
}

// A rate in use is suspect if it moves far in a day. It may be a cross, so the blame goes to a row behind it.

import {
  type Day,
  Engine,
  formatDay,
  IndexwrightError,
  isDividend,
  type MarketView,
  weekdays,
} from "@indexwright/core";
import {
  countUpTo,
  CROSS_CURRENCIES,
  majorUnit,
  placeOf,
  type QuotedPair,
  quotedPairs,
  standardTables,
} from "@indexwright/core/host";
import { type NeededRate, watchingRates } from "../usage/needed-rates.js";
import type { Usage, UsedRate } from "../usage/usage.js";
import { effectAgainst, exceeds, type Hold, type Suspect, type Watch } from "./hold.js";
import { change, isNear, ofFindings, powerOfTen, short } from "./wording.js";

/** A row of the fx table, with its rate and that of the row before, both in its own unit. */
interface Leg {
  readonly pair: QuotedPair;
  readonly at: number;
  readonly day: Day;
  readonly before: number | undefined;
  readonly after: number;
}

function valueOn(view: MarketView, { kind, base, quote }: NeededRate): number | undefined {
  try {
    return kind === "spot" ? view.rate(base, quote) : view.forward(base, quote)?.forward.toNumber();
  } catch (error) {
    if (error instanceof IndexwrightError) return undefined;
    throw error;
  }
}

function lastRow(pair: QuotedPair, { kind, day }: UsedRate): Leg | undefined {
  const rates = kind === "spot" ? pair.spots : pair.forwards;
  const lastBefore = (end: number): number => rates?.subarray(0, end).findLastIndex((rate) => rate > 0) ?? -1;
  const at = lastBefore(countUpTo(pair.days, day));
  if (!rates || at < 0) return undefined;
  const earlier = lastBefore(at);
  const scale = (pair.units?.[at] || 1) / (pair.units?.[earlier] || 1);
  return {
    pair,
    at,
    day: pair.days[at]!,
    before: earlier < 0 ? undefined : rates[earlier]! * scale,
    after: rates[at]!,
  };
}

/** The rows behind a rate: those of the freshest route, and of equally fresh ones the first. */
function legsOf(pairs: readonly QuotedPair[], rate: UsedRate): Leg[] {
  const [[base], [quote]] = [majorUnit(rate.base), majorUnit(rate.quote)];
  const quoted = (from: string, to: string): QuotedPair[] =>
    pairs.filter((pair) => pair.base === from && pair.quote === to);
  const leg = (from: string, to: string): Leg | undefined =>
    [...quoted(from, to), ...quoted(to, from)]
      .flatMap((pair) => lastRow(pair, rate) ?? [])
      .sort((a, b) => b.day - a.day)[0];
  const crosses =
    rate.kind === "spot" ? CROSS_CURRENCIES.map((via) => [leg(base, via), leg(via, quote)]) : [];
  const dayOf = (route: readonly Leg[]): Day => Math.min(...route.map(({ day }) => day));
  const routes = [[leg(base, quote)], ...crosses].filter(
    (route): route is Leg[] => !route.includes(undefined),
  );
  return base === quote ? [] : (routes.sort((a, b) => dayOf(b) - dayOf(a))[0] ?? []);
}

/** A pair can be accepted either way round, with or without its slash. */
function namesOf(pair: Pick<NeededRate, "base" | "quote">): string[] {
  const [[base], [quote]] = [majorUnit(pair.base), majorUnit(pair.quote)];
  return [`${pair.base}/${pair.quote}`, `${base}/${quote}`, `${quote}/${base}`, base + quote, quote + base];
}

function causeOf({ before = NaN, after }: Leg): string {
  if (isNear(before * after, 1, 0.05)) return "one of the two is inverted";
  return powerOfTen(after / before)
    ? "a wrong unit, or a misplaced decimal point"
    : "a wrong rate, or a real shock";
}

/** The rates that one day of an index uses. `since` is the last day whose rates counted. */
export class RateGate {
  readonly #pairs: readonly QuotedPair[];

  constructor(
    private readonly engine: Engine,
    private readonly usage: Usage,
    private readonly since: Day,
  ) {
    this.#pairs = quotedPairs(engine.market.dataset.fx);
  }

  /** A pair that is behind several rates is there for each. */
  holds(watch: Watch): Suspect[] {
    return [...this.usage.rates, ...this.#ofDividends()].flatMap((rate) => {
      const { market } = this.engine;
      const since = this.#since(rate);
      const legs = legsOf(this.#pairs, rate).filter(({ day }) => day > since);
      const size = ({ before, after }: Leg): number => Math.abs(Math.log(after / (before ?? after)));
      const [culprit] = legs.sort((a, b) => size(b) - size(a));
      if (!culprit) return [];
      // A rise by 11% is a fall by 9.9% the other way round, so the table's direction counts.
      const isTurned =
        culprit.pair.quote === majorUnit(rate.base)[0] || culprit.pair.base === majorUnit(rate.quote)[0];
      const seen = isTurned ? { ...rate, base: rate.quote, quote: rate.base } : rate;
      const [before, after] = [valueOn(market.on(since), seen), valueOn(market.on(rate.day), seen)];
      const isFar = before !== undefined && after !== undefined && exceeds(after / before, watch.rate);

      return legs.flatMap((leg): Suspect | [] => {
        const { file, row } = placeOf(standardTables.fx, market.dataset.fx!, leg.pair.firstRow + leg.at);
        const found = watch.findings.filter(
          (each) =>
            each.table === "fx" &&
            each.day === leg.day &&
            each.file === file &&
            each.row === row &&
            (each.code !== "forward-off-spot" || rate.kind === "forward"),
        );
        const isBlamed =
          isFar && (leg === culprit || exceeds(leg.after / (leg.before ?? leg.after), watch.rate));
        if (!isBlamed && found.length === 0) return [];
        const name = `${seen.base}/${seen.quote}`;
        const own = leg.before
          ? `goes from ${short(leg.before)} to ${short(leg.after)}, ${change(leg.after / leg.before)}`
          : `is ${short(leg.after)}`;
        const isOwn =
          name === leg.pair.name && isNear(leg.after / (leg.before ?? NaN), after! / before!, 1e-6);
        const used =
          isFar && !isOwn ? ` The ${name} in use goes from ${short(before)} to ${short(after)}.` : "";
        return {
          date: formatDay(this.usage.record.day),
          id: leg.pair.name,
          aliases: [rate, leg.pair].flatMap(namesOf),
          gate: isBlamed ? "rate" : "finding",
          file,
          row,
          before: leg.before,
          after: leg.after,
          problem: `The ${rate.kind} rate ${own}.${used}`,
          cause: [isBlamed ? `Likely cause: ${causeOf(leg)}.` : "", ofFindings(found)].join(" ").trim(),
          effect: this.#effect(leg),
        };
      });
    });
  }

  /** A rate that converts an action's terms is of an earlier day, and is held against the one before that. */
  #since({ day }: UsedRate): Day {
    return day === this.usage.record.day ? this.since : weekdays.shift(day, -1);
  }

  /** Those at which dividends in a foreign currency convert, unless the index uses them every day. */
  #ofDividends(): UsedRate[] {
    const { rates, record, held } = this.usage;
    const view = this.engine.market.on(record.day);
    const isDaily = (currency: string): boolean =>
      rates.some(({ base, quote }) =>
        [base, quote].some((each) => majorUnit(each)[0] === majorUnit(currency)[0]),
      );
    return view.actions(this.since).flatMap((action) => {
      if (!isDividend(action) || isDaily(action.currency) || !held().has(action.id)) return [];
      const day = weekdays.onOrBefore(action.exDate - 1);
      return { kind: "spot", base: action.currency, quote: view.security(action.id).currency, day };
    });
  }

  /** Calculates the day again with the last rates in place of those that the row is behind. */
  #effect({ pair }: Leg): Hold["effect"] {
    const { index, market } = this.engine;
    const { record } = this.usage;
    const then = market.on(this.since);
    const isBehind = (rate: NeededRate): boolean =>
      legsOf(this.#pairs, { ...rate, day: record.day }).some((leg) => leg.pair === pair) &&
      valueOn(then, rate) !== undefined;
    const calm = watchingRates(market, (rate) => (isBehind(rate) ? then : undefined));
    return effectAgainst(new Engine(index, calm), this.usage);
  }
}

import { formatDay, sum } from "@indexwright/core";
import { type Finding, minorUnitOf } from "@indexwright/core/host";
import { type Code, finding } from "./codes.js";
import type { History } from "./history.js";
import { isNear, median, noiseAround } from "./noise.js";
import { type Payment, type Steps, unexplained } from "./steps.js";
import { describeMove, percent, short } from "./wording.js";

/** Less than the shortest interval at which dividends are paid, which is a week less a holiday. */
const DUPLICATE_DAYS = 5;
/** For a security that pays quarterly or less often. */
const RARE_DUPLICATE_DAYS = 14;
const RARE_INTERVAL = 80;
/** As far apart as two roundings of one amount can be. */
const SAME_AMOUNT = 0.02;
/** The dividends on either side that show what is usual. */
const NEIGHBOURS = 4;
/** From this multiple of the usual amount, it is taken for a hundredfold. */
const WRONG_UNIT = 30;
/** A smaller fall than this is lost among a day's moves. */
const LEAST_YIELD = 0.02;

/** A security's dividends with what is needed to judge them. */
class Payments {
  /** Most securities' amounts are all of one order, which saves comparing each with its neighbours. */
  readonly #areAlike: boolean;

  constructor(
    private readonly history: History,
    private readonly steps: Steps,
  ) {
    const amounts = steps.payments.map(({ restated }) => restated);
    this.#areAlike = Math.max(...amounts) < WRONG_UNIT * Math.min(...amounts);
  }

  /** The part of the price that was lost on the ex-date, other actions aside. NaN if the closes cannot tell. */
  fall({ at, yield: paid }: Payment): number {
    const { closes, volumes } = this.history;
    const isUntraded = volumes?.[at] === 0 && closes[at] === closes[at - 1];
    return isUntraded ? NaN : 1 - unexplained(this.history, this.steps, at) * (1 - paid);
  }

  /** The median of the ordinary dividends around one, in its own terms. NaN if there is no other. */
  usual(position: number): number {
    const { payments } = this.steps;
    const own = payments[position]!;
    const others = payments
      .slice(Math.max(0, position - NEIGHBOURS), position + NEIGHBOURS + 1)
      .filter((other) => other !== own && other.action.type === "cash_dividend" && other.amount > 0);
    return (median(others.map(({ restated }) => restated)) * own.amount) / own.restated;
  }

  duplicate(position: number): Finding | undefined {
    const { payments } = this.steps;
    const own = payments[position]!;
    const { exDate } = own.action;
    for (let before = position - 1; before >= 0; before--) {
      const { action, amount } = payments[before]!;
      const apart = exDate - action.exDate;
      if (apart > RARE_DUPLICATE_DAYS) break;
      if (!isNear(amount, own.amount, SAME_AMOUNT)) continue;
      if (apart > DUPLICATE_DAYS && !this.#paysRarely()) continue;
      const other = `the ${action.type} of ${short(action.amount)} ${action.currency} on ${formatDay(action.exDate)}`;
      return this.#finding("duplicate-dividend", own, `looks like a duplicate of ${other}. Both are counted`);
    }
    return undefined;
  }

  wrongUnit(position: number): Finding | undefined {
    const own = this.steps.payments[position]!;
    if (own.action.type === "special_dividend") return undefined;
    const split = this.steps.changes.find(({ at, factor }) => at === own.at && factor < 0.6);
    if (this.#areAlike && !split) return undefined;
    const usual = this.usual(position);
    const multiple = own.amount / usual;
    const isLarge = multiple >= WRONG_UNIT;
    const isSmall = isNear(multiple, 1 / this.#per, Math.LN2);
    const isSplitTwice = split !== undefined && isNear(multiple, 1 / split.factor, 0.35);
    if (!isLarge && !isSmall && !isSplitTwice) return undefined;

    const fall = this.fall(own);
    const noise = noiseAround(this.history, own.at);
    const beside = `the usual ${short(usual, 3)} ${this.history.currency}`;
    if (isSmall) {
      // Small payments between large ones are common, so the price has to speak for the larger amount.
      if (!(fall > 2 * noise && isNear(fall, this.#per * own.yield, 0.5))) return undefined;
      const problem = `is about ${this.#part} of ${beside}, and the price falls by ${percent(fall)}: a likely wrong unit`;
      return this.#finding("dividend-unit", own, problem);
    }
    if (fall > Math.max(own.yield / 2, 2 * noise)) return undefined;
    const cause = isLarge ? "a likely wrong unit" : "likely multiplied by that day's split";
    return this.#finding("dividend-unit", own, `is ${short(multiple, 2)} times ${beside}: ${cause}`);
  }

  withoutFall(position: number): Finding | undefined {
    const own = this.steps.payments[position]!;
    if (own.yield < LEAST_YIELD) return undefined;
    const fall = this.fall(own);
    if (!(fall < own.yield / 4)) return undefined;
    const noise = noiseAround(this.history, own.at);
    if (own.yield < 3 * noise || own.yield - fall < 4 * noise) return undefined;
    const problem = `is ${percent(own.yield)} of the price, but the price ${describeMove(1 - fall)}: a likely wrong unit or date`;
    return this.#finding("dividend-without-fall", own, problem);
  }

  /** Amounts that are all in pounds beside closes in pence look alike, but together their ex-dates give them away. */
  allTooSmall(): Finding | undefined {
    const { payments } = this.steps;
    if (payments.length < 3 || payments.some((each) => each.yield > 0.001)) return undefined;
    const seen = payments.filter((each) => Math.abs(this.fall(each)) < 0.5);
    const fallen = sum(seen.map((each) => this.fall(each)));
    if (!isNear(fallen, this.#per * sum(seen.map((each) => each.yield)), Math.LN2)) return undefined;
    if (fallen < 3.5 * Math.hypot(...seen.map(({ at }) => noiseAround(this.history, at)))) return undefined;
    const problem = `and the ${payments.length - 1} after it are about ${this.#part} of what the price falls by on their ex-dates: a likely wrong unit`;
    return this.#finding("dividend-unit", payments[0]!, problem);
  }

  /** The factor by which an amount in the wrong unit is off. */
  get #per(): number {
    return minorUnitOf(this.history.currency)?.per ?? 100;
  }

  get #part(): string {
    return this.#per === 1000 ? "a thousandth" : "a hundredth";
  }

  #paysRarely(): boolean {
    const days = this.steps.payments.map(({ action }) => action.exDate);
    const intervals = days.slice(1).map((day, at) => day - days[at]!);
    return sum(intervals) / Math.max(1, intervals.length - 1) >= RARE_INTERVAL || days.length === 2;
  }

  #finding(code: Code, { action }: Payment, problem: string): Finding {
    const message = `The ${action.type} of ${short(action.amount)} ${action.currency} ${problem}.`;
    return finding(code, message, this.history.placeOfAction(action));
  }
}

/** Holds each dividend against the security's others, and against the move of its price. */
export function checkDividends(history: History, steps: Steps, findings: Finding[]): void {
  const payments = new Payments(history, steps);
  for (let position = 0; position < steps.payments.length; position++) {
    const found =
      payments.duplicate(position) ?? payments.wrongUnit(position) ?? payments.withoutFall(position);
    if (found) findings.push(found);
  }
  const found = payments.allTooSmall();
  if (found) findings.push(found);
}

// The calculator of any overlay: it finds R, d and r, asks the formula for the day's parts, and publishes their sum.

import { type Day, formatDay } from "@indexwright/calendars";
import { Decimal, round } from "@indexwright/corporate-actions";
import { IndexwrightError } from "../errors.js";
import type { DatedLevel } from "../market/view.js";
import { didYouMean } from "../names.js";
import type { Effect, Explanation, Note } from "../plugin/records.js";
import type { Calculator, DayInput, OpeningBook, Step } from "../plugin/stages.js";
import type { OverlayClose, OverlayFormula } from "./overlay.js";
import type { OverlayParams } from "./params.js";
import type { Part } from "./part.js";
import { firstLevel, lastLevels } from "./underlying.js";

/** Of the last day with a level. Ledgers store it. */
interface State<Memory> {
  readonly day: Day;
  /** As it is carried. */
  readonly level: string;
  readonly underlying: string;
  readonly memory?: Memory;
  /** The day of the last rate that was reported as stale. */
  readonly staleRate?: Day;
}

const STALE_AFTER_DAYS = 7;

/** R has no last digit, so a level of exactly half a cent can come out a hair under it. This many digits are sure. */
const SURE_DIGITS = 30;

/** One day of an overlay: what its formula sees, and what it reports. */
class Today {
  readonly observed: Omit<OverlayClose, "level">;
  readonly #notes: Note[] = [];
  #isEstimated: boolean;

  constructor(
    readonly input: DayInput,
    readonly params: OverlayParams,
    underlying: DatedLevel,
  ) {
    const { day, market, schedule, series } = input;
    this.#isEstimated = underlying.estimated === true;
    this.observed = {
      day,
      market,
      schedule,
      currency: series[0]!.currency,
      underlying: underlying.value,
      history: (count) => lastLevels(market, params.underlying, count),
      warn: (code, message) => void this.#notes.push({ kind: "warning", code, message }),
      estimate: () => void (this.#isEstimated = true),
    };
  }

  /** `close` gives the memory, from the level that is carried. */
  publish<Memory>(
    exact: Decimal,
    close: (today: OverlayClose) => Memory | undefined,
    explain?: () => Pick<Explanation, "previous" | "effects">,
  ): Step<State<Memory>> {
    const { input, params, observed } = this;
    const series = input.series[0]!.name;
    const level = Decimal.max(exact, 0);
    const published = round(level.toSignificantDigits(SURE_DIGITS), params.places);
    const carried = params.chain === "published" ? published : level;
    const ended = carried.isZero() || observed.underlying.isZero();
    if (ended) {
      const fallen = carried.isZero() ? "The level" : params.underlying;
      observed.warn("level-zero", `${fallen} has fallen to 0, so the index ends.`);
    }
    const memory = ended ? undefined : close({ ...observed, level: carried });
    const status = this.#isEstimated ? "estimated" : "ok";
    return {
      state: {
        day: input.day,
        level: carried.toString(),
        underlying: observed.underlying.toString(),
        ...(memory !== undefined && { memory }),
      },
      levels: [{ series, level: published.toFixed(params.places), status }],
      notes: this.#notes,
      explanations: input.explain
        ? [{ series, level: level.toString(), contributions: [], effects: [], ...explain?.() }]
        : [],
      ...(ended && { ended }),
    };
  }
}

/** The parts, and what it takes for them to add up to the move. */
function effectsOf(parts: readonly Part[], summed: Decimal, level: Decimal): Effect[] {
  const rest = { Rounding: level.minus(summed), "Floor at 0": Decimal.max(level.neg(), 0) };
  return [
    ...parts
      .filter(({ points }, at) => at === 0 || !points.isZero())
      .map(({ name, points, formula }) => ({ name, points: points.toNumber() + 0, formula: formula() })),
    ...Object.entries(rest)
      .filter(([, points]) => points.abs().gt(1e-20))
      .map(([name, points]) => ({ name, points: points.toNumber() })),
  ];
}

function openingOf(books: readonly OpeningBook[], name: string, known: readonly string[]): OpeningBook {
  const book = books.find(({ series }) => series === name);
  const refuse = (problem: string, remedy: string): never => {
    throw new IndexwrightError("config", `The opening state ${problem}.`, remedy);
  };
  if (book?.level === undefined) return refuse(`gives no level for ${name}`, "Add it.");
  if (book.shares ?? book.divisor ?? book.dividends)
    refuse("has a basket, and an overlay holds none", "Remove it.");
  const unknown = Object.keys(book.figures ?? {}).find((each) => !known.includes(each));
  return unknown === undefined
    ? book
    : refuse(
        `has the figure ${unknown}, which this index does not`,
        didYouMean(unknown, known) || "Remove it.",
      );
}

export function overlayCalculator<Params extends OverlayParams, Memory>(
  formula: OverlayFormula<Params, Memory>,
  params: Params,
): Calculator<State<Memory>> {
  const { rate: rateName, dayCount = 365 } = params;

  function firstDay(input: DayInput): Today {
    const underlying = firstLevel(input.market, params.underlying, formula.warmUp?.(params) ?? 0);
    // The next day needs it. To ask now lets the default start wait for it.
    if (rateName !== undefined) input.market.interestRate(rateName);
    return new Today(input, params, underlying);
  }

  function step(state: State<Memory>, input: DayInput): Step<State<Memory>> {
    const { day, market } = input;
    const underlying = market.level(params.underlying);
    if (underlying?.day !== day) return { state, levels: [] };
    const today = new Today(input, params, underlying);

    const rate = rateName === undefined ? undefined : market.on(state.day).interestRate(rateName);
    const staleRate = rate && state.day - rate.day > STALE_AFTER_DAYS ? rate.day : undefined;
    if (staleRate !== undefined && staleRate !== state.staleRate) {
      const message = `The rate ${rateName} is over a week old. Its value of ${formatDay(staleRate)} is used until there is another.`;
      today.observed.warn("stale-rate", message);
    }

    const previous = {
      day: state.day,
      level: new Decimal(state.level),
      underlying: new Decimal(state.underlying),
    };
    const change = round(underlying.value.div(previous.underlying).minus(1), params.returnPlaces);
    const years = [day - state.day, dayCount] as const;
    const given = { ...today.observed, previous, change, years, rate: rate?.value ?? new Decimal(0) };
    const { parts, memory = state.memory, ...move } = formula.move(given, params, state.memory);
    const summed = parts.reduce((total, { points }) => total.plus(points), previous.level);
    const level = move.level ?? summed;
    const result = today.publish(
      level,
      (close) => formula.close?.(close, params, memory) ?? memory,
      () => ({ previous: { day: state.day, level: state.level }, effects: effectsOf(parts, summed, level) }),
    );
    return staleRate === undefined ? result : { ...result, state: { ...result.state, staleRate } };
  }

  /** Another formula's memory means nothing to this one, which begins as if it had started at the last close. */
  function migrate(given: unknown, input: DayInput, previous: string, own: string): State<Memory> {
    const { day, level, underlying } = Object(given) as Partial<State<unknown>>;
    if (typeof day !== "number" || typeof level !== "string" || typeof underlying !== "string") {
      const problem = `It cannot go on from the state that the calculator of ${previous} has left.`;
      throw new IndexwrightError("plugin", problem, "Begin a new index from an openingState.");
    }
    if (previous === own) return given as State<Memory>;
    const then = { ...input, day, market: input.market.on(day) };
    const { observed } = new Today(then, params, { day, value: new Decimal(underlying) });
    const memory = formula.close?.({ ...observed, level: new Decimal(level) }, params, undefined);
    return { day, level, underlying, ...(memory !== undefined && { memory }) };
  }

  return {
    step,
    migrate,
    start: (input, baseLevel) =>
      firstDay(input).publish(new Decimal(baseLevel), (close) => formula.close?.(close, params, undefined)),
    takeOver(books, input) {
      const { level, figures = {} } = openingOf(books, input.series[0]!.name, formula.figures ?? []);
      return firstDay(input).publish(
        new Decimal(level!),
        (close) => formula.takeOver?.(close, params, figures) ?? formula.close?.(close, params, undefined),
      );
    },
  };
}

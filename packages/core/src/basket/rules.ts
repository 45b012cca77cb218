import type { Day, Review } from "@indexwright/calendars";
import type { Formula } from "@indexwright/corporate-actions";
import { z } from "zod";
import { didYouMean, misspeltName } from "../names.js";
import { refuseUnknownOptions, withoutNamesakes } from "../options.js";
import type { Note } from "../plugin/records.js";

/**
 * What becomes of a holding that leaves the market.
 * - `remove`: it is sold at the exit price, and the proceeds are spread over the rest.
 * - `merge`: the same, except that an acquirer in the basket first gains the shares that it pays.
 * - `freeze`: it stays at the exit price until a rebalance sells it.
 * - `hold`: it stays at its last price until a rebalance sells it.
 * - `hold-or-zero`: the same, but it is worth 0 whenever its exchange's latest trading day has no close for it.
 */
export type ExitPolicy = "remove" | "merge" | "freeze" | "hold" | "hold-or-zero";

/** The choices that a config can make for any basket. `basketParams` declares them as parameters. */
export interface BasketChoices {
  /** The divisor from which the first shares are worked out. By default 10⁹. */
  readonly initialDivisor: number;
  /** Fixes shares on the selection day, so that target weights drift until they are implemented. By default not. */
  readonly fixing: boolean;
  /** By default `remove`. */
  readonly onExit: ExitPolicy;
  /** By default `remove`. */
  readonly onInsolvency: ExitPolicy;
  /** Whether a disrupted day has no level or, by default, an estimated one. */
  readonly onDisruption: "skip" | "estimate";
}

/** Decimal places. What is left out is not rounded. */
export interface Rounding {
  readonly level: number;
  readonly shares?: number;
  readonly prices?: number;
  readonly rates?: number;
  readonly divisor?: number;
}

export interface BasketRules extends Partial<BasketChoices> {
  /** By default levels to 2 places and divisors to 6. */
  readonly rounding?: Partial<Rounding>;
  /** With `standard` there is no divisor: the level is the basket's value. By default `divisor`. */
  readonly formula?: Formula;
  /** Before this day actions follow the standard formula, though a rebalance still sets the divisor. */
  readonly standardBefore?: Day;
  /** Over how many calculated days a review is implemented. By default 1. */
  readonly rebalanceSteps?: (review: Review) => number;
  /** Settles estimated dividends against the confirmed amounts at each review. `as-printed` reverses the sign. */
  readonly trueUp?: "none" | "corrected" | "as-printed";
  /** The days on which the true-up is made, in place of the reviews. One without a close waits for the next close. */
  readonly isTrueUpDay?: (day: Day) => boolean;
  /** Adds a rights issue's dividend disadvantage to its price. */
  readonly dividendDisadvantage?: boolean;
  /** Whether a price version reinvests special dividends net of tax, as by default, or whole. */
  readonly specialDividends?: "net" | "gross";
  /**
   * A holding keeps its number of shares through a split or any other change of capital, and the divisor takes up the
   * difference. A name is that of a field with each price's factor: the shares follow its change in the same night.
   */
  readonly priceWeighted?: boolean | string;
  /** The committee gets a notice on this disrupted day in a row. */
  readonly disruptionNoticeDay?: number;
  /** `decimal` turns off the shortcut through doubles. The digits are the same; it is there to prove that. */
  readonly arithmetic?: "fast" | "decimal";
}

export type Rules = BasketRules & BasketChoices & { readonly rounding: Rounding };

const USUAL: BasketChoices = {
  initialDivisor: 1e9,
  fixing: false,
  onExit: "remove",
  onInsolvency: "remove",
  onDisruption: "estimate",
};

const OPTIONS = Object.keys({
  ...USUAL,
  rounding: true,
  formula: true,
  standardBefore: true,
  rebalanceSteps: true,
  trueUp: true,
  isTrueUpDay: true,
  dividendDisadvantage: true,
  specialDividends: true,
  priceWeighted: true,
  disruptionNoticeDay: true,
  arithmetic: true,
} satisfies Record<keyof BasketRules, unknown>) as (keyof BasketRules)[];

const LATER = ["isTrueUpDay", "specialDividends", "priceWeighted"] as const;

const ROUNDED: readonly string[] = [
  "level",
  "shares",
  "prices",
  "rates",
  "divisor",
] satisfies (keyof Rounding)[];

/** Plugins pass all their parameters, so a name that is no option is suspect only if it is nearly one, or in `rounding`. */
export function ignoredOptions(given: BasketRules): Note[] {
  const warning = (name: string, remedy: string): Note => ({
    kind: "warning",
    code: "unknown-option",
    message: `basketCalculator has no option "${name}", and ignores it. ${remedy}`,
  });
  const slips = Object.keys(given).flatMap((name) => {
    const meant = misspeltName(name, OPTIONS);
    return meant === undefined ? [] : [warning(name, `Did you mean "${meant}"?`)];
  });
  const unrounded = Object.keys(given.rounding ?? {}).filter((name) => !ROUNDED.includes(name));
  const meant = withoutNamesakes(given, LATER);
  const namesakes = LATER.filter((name) => meant[name] !== given[name]).map((name): Note => ({
    kind: "warning",
    code: "unknown-option",
    message: `basketCalculator ignores "${name}" among a plugin's parameters. To set that option, pass it without spreading them.`,
  }));
  return [
    ...slips,
    ...namesakes,
    ...unrounded.map((name) => warning(`rounding.${name}`, didYouMean(name, ROUNDED, '"'))),
  ];
}

export function withDefaults(rules: BasketRules): Rules {
  const given = Object.entries(withoutNamesakes(rules, LATER)).filter(([, value]) => value !== undefined);
  return { ...USUAL, ...Object.fromEntries(given), rounding: { level: 2, divisor: 6, ...rules.rounding } };
}

export function formulaOn(day: Day, { formula = "divisor", standardBefore = -Infinity }: Rules): Formula {
  return day < standardBefore ? "standard" : formula;
}

export type BasketParams = {
  readonly [Name in keyof BasketChoices]: z.ZodDefault<z.ZodType<BasketChoices[Name]>>;
};

/** The basket's choices as parameters, to spread into a plugin's schema, with its guideline's defaults. */
export function basketParams(guideline: Partial<BasketChoices> = {}): BasketParams {
  // A plugin may keep one object for this and for the calculator.
  refuseUnknownOptions<BasketRules>("basketParams", guideline, OPTIONS);
  const defaults = { ...USUAL, ...guideline };
  const policy = z.enum(["remove", "merge", "freeze", "hold", "hold-or-zero"]);
  return {
    initialDivisor: z
      .number()
      .min(1)
      .default(defaults.initialDivisor)
      .describe("The divisor before the first shares"),
    fixing: z.boolean().default(defaults.fixing).describe("Whether shares are fixed on the selection day"),
    onExit: policy.default(defaults.onExit).describe("What becomes of a holding that leaves the market"),
    onInsolvency: policy.default(defaults.onInsolvency).describe("What becomes of an insolvent holding"),
    onDisruption: z
      .enum(["skip", "estimate"])
      .default(defaults.onDisruption)
      .describe("Whether a disrupted day has no level or an estimated one"),
  };
}

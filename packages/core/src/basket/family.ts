import { IndexwrightError } from "../errors.js";
import type {
  AdjustmentRecord,
  Calculated,
  Composition,
  Explanation,
  LevelRecord,
} from "../plugin/records.js";
import type { DayInput } from "../plugin/stages.js";
import { Basket } from "./basket.js";
import { Conversion, sourceOf } from "./conversion.js";
import type { Quotes } from "./quotes.js";
import { formulaOn, type Rules } from "./rules.js";
import type { BasketState, Book } from "./state.js";
import type { Valuation } from "./valuation.js";

/** One basket at a day's closing prices, before any change after the close. */
export interface Closing {
  readonly basket: Basket;
  readonly valuation: Valuation;
  /** In place of value ÷ divisor, on the day that sets the level. */
  readonly level?: string;
  readonly explanation?: Explanation;
}

function stored<Entry extends { series: string }>(entries: readonly Entry[], name: string): Entry {
  const entry = entries.find(({ series }) => series === name);
  if (entry) return entry;
  const remedy = "Configure it as a new index, or restate it from the start.";
  throw new IndexwrightError("config", `The stored state has no series ${name}.`, remedy);
}

/** All the series of an index on one day: those with a basket, and those converted from one. */
export class Family {
  readonly baskets: Basket[] = [];
  readonly #conversions: Conversion[] = [];

  constructor({ books, baseRates }: Pick<BasketState, "books" | "baseRates">, input: DayInput, rules: Rules) {
    for (const series of input.series) {
      const source = sourceOf(series, input.series);
      if (source !== series)
        this.#conversions.push(new Conversion(series, source, stored(baseRates, series.name).rate));
      else
        this.baskets.push(new Basket(series, stored(books, series.name), rules, formulaOn(input.day, rules)));
    }
  }

  holds(id: string): boolean {
    return this.baskets.some((basket) => basket.position(id));
  }

  books(): Book[] {
    return this.baskets.map((basket) => basket.book());
  }

  adjustments(): AdjustmentRecord[] {
    return this.baskets.reduce<AdjustmentRecord[]>((all, { adjustments }) => all.concat(adjustments), []);
  }

  publish(closings: readonly Closing[], status: LevelRecord["status"], previous?: Quotes): Calculated {
    const levels = closings.map(
      ({ basket: { series, divisor }, valuation, level = valuation.level([divisor]) }): LevelRecord => ({
        series: series.name,
        level,
        status,
        divisor,
      }),
    );
    const explanations = closings.map(({ explanation }) => explanation).filter((each) => each !== undefined);
    for (const conversion of this.#conversions) {
      const source = closings.find(({ basket }) => basket.series === conversion.source)!;
      const { basket, valuation, explanation } = source;
      const level =
        source.level ??
        valuation.level([basket.divisor, conversion.baseRate], conversion.rate(valuation.quotes));
      levels.push({ series: conversion.series.name, level, status });
      if (explanation) explanations.push(conversion.explanation(explanation, valuation.quotes, previous));
    }
    return { levels, explanations };
  }

  /** A composition for every series, from one for each basket. */
  compositions(quotes: Quotes, of: (basket: Basket) => Composition): Composition[] {
    const own = new Map(this.baskets.map((basket) => [basket.series, of(basket)]));
    return [
      ...own.values(),
      ...this.#conversions.map((each) => each.composition(own.get(each.source)!, quotes)),
    ];
  }
}

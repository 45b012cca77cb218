import {
  addMonths,
  type Day,
  majorUnit,
  type MarketView,
  type Measure,
  type Needs,
  z,
} from "@indexwright/core";
import { misspeltName } from "@indexwright/core/host";

// What `by` can name: one of these measures, or else a field of facts.

interface Figure {
  readonly label: string;
  /** It is in the index's currency. */
  readonly isAmount?: boolean;
  /** A company's lines can be summed. */
  readonly isAdditive?: boolean;
  /** It is taken over `months`: those given, or else this many. */
  readonly months?: "given" | number;
  readonly needs?: Needs;
  of(market: MarketView, currency: string, after: Day): Measure;
}

const FIGURES: Readonly<Record<string, Figure>> = {
  market_cap: {
    label: "Market capitalisation",
    isAmount: true,
    isAdditive: true,
    needs: { fields: ["shares_outstanding"] },
    of: (market, currency) => market.marketCap(currency),
  },
  free_float_cap: {
    label: "Free float market capitalisation",
    isAmount: true,
    isAdditive: true,
    needs: { fields: ["shares_outstanding", "free_float"] },
    of: (market, currency) => market.freeFloatMarketCap(currency),
  },
  price: {
    label: "Price",
    isAmount: true,
    of: (market, currency) => (id) => {
      const price = market.price(id);
      return price && price * market.rate(market.security(id).currency, currency);
    },
  },
  adv: {
    label: "ADV",
    isAmount: true,
    isAdditive: true,
    months: "given",
    needs: { volume: true },
    of: (market, currency, after) => market.adv(after, currency),
  },
  volatility: { label: "volatility", months: "given", of: (market, _, after) => market.volatility(after) },
  return: { label: "return", months: "given", of: (market, _, after) => market.priceReturn(after) },
  dividend_yield: {
    label: "dividend yield",
    months: 12,
    of: (market, _, after) => market.dividendYield(after),
  },
};

/** Columns of the securities table. */
const TEXTS = ["country", "exchange", "currency", "company", "id"] as const;
const FIELD = "facts.";

export const FIGURE_NAMES: readonly string[] = Object.keys(FIGURES);
export const TEXT_NAMES: readonly string[] = TEXTS;

/** A measure as a config names it. */
export interface Named {
  readonly by: string;
  readonly months?: number;
}

export const figureNamed = (by: string): Figure | undefined =>
  Object.hasOwn(FIGURES, by) ? FIGURES[by] : undefined;
const textNamed = (by: string): (typeof TEXTS)[number] | undefined => TEXTS.find((name) => name === by);
export const fieldNamed = (by: string): string => (by.startsWith(FIELD) ? by.slice(FIELD.length) : by);

export function labelOf({ by, months }: Named, currency: string): string {
  const figure = figureNamed(by);
  if (!figure) return textNamed(by) ? by.charAt(0).toUpperCase() + by.slice(1) : fieldNamed(by);
  const period = figure.months ? `${months ?? figure.months}-month ` : "";
  return `${period}${figure.label}${figure.isAmount ? ` (${currency})` : ""}`;
}

export function numberOf(market: MarketView, { by, months }: Named, currency: string): Measure {
  const figure = figureNamed(by);
  if (!figure) return market.number(fieldNamed(by));
  const span = months ?? (typeof figure.months === "number" ? figure.months : 0);
  return figure.of(market, currency, addMonths(market.day, -span));
}

export function textOf(market: MarketView, by: string): Measure<string> {
  if (by === "currency") return (id) => majorUnit(market.security(id).currency)[0];
  const column = textNamed(by);
  return column ? (id) => market.security(id)[column] : market.text(fieldNamed(by));
}

export function flagOf(market: MarketView, by: string): Measure<boolean> {
  return market.flag(fieldNamed(by));
}

export function needsOf(by: string): Needs {
  if (textNamed(by)) return {};
  const figure = figureNamed(by);
  return figure ? (figure.needs ?? {}) : { fields: [fieldNamed(by)] };
}

const sortedLetters = (name: string): string => [...name.toLowerCase()].sort().join("");

/** Any name can be a field, so only a plain slip counts: not `return_1y`, nor `prime` for `price`. */
function slipFor(name: string, known: readonly string[]): string | undefined {
  const meant = name.startsWith(FIELD) ? undefined : misspeltName(name, known);
  if (meant === undefined || /\d/.test(name) || name.startsWith(`${meant}_`)) return undefined;
  return meant.length > 5 || sortedLetters(name) === sortedLetters(meant) ? meant : undefined;
}

/** The name of a measure or a field. `offered` are the measures that fit the key, which an editor lists. */
export function measureName(offered: readonly string[]): z.ZodString {
  const known = [...new Set([...offered, ...FIGURE_NAMES, ...TEXTS])];
  return z
    .string()
    .min(1, "Expected a measure, or a field of facts.")
    .superRefine((name, context) => {
      const meant = slipFor(name, known);
      const field = `For a field of that name, write ${FIELD}${name}.`;
      if (meant) context.addIssue(`Unknown measure. Did you mean "${meant}"? ${field}`);
      else if (known.includes(name) && !offered.includes(name))
        context.addIssue(
          `Expected ${offered.join(", ")}${offered.length > 0 ? " or " : ""}a field of facts here, not ${name}.`,
        );
    })
    .meta({ examples: [...offered] });
}

/** What is wrong with a measure's `months`, if anything. */
export function monthsFault({ by, months }: Named): string | undefined {
  const period = figureNamed(by)?.months;
  if (months === undefined) return period === "given" ? `This key is needed for ${by}.` : undefined;
  const takers = FIGURE_NAMES.filter((name) => FIGURES[name]!.months);
  return period ? undefined : `It has no effect on ${by}. It is for ${takers.join(", ")}.`;
}

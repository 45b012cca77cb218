import {
  Funnel,
  type Held,
  majorUnit,
  type MarketView,
  type Measure,
  type Selection,
  type Selector,
  summed,
} from "@indexwright/core";
import { calendarOf } from "./calendar.js";
import { figureNamed, flagOf, labelOf, numberOf, TEXT_NAMES, textOf } from "./measures.js";
import type { Params } from "./params.js";
import { monthOf } from "./reviews.js";
import { COMPARISONS, type Rule } from "./rule.js";

export function universeOn(market: MarketView, { universe }: Params): readonly string[] {
  if (universe?.list !== undefined) return market.members(universe.list);
  return universe?.index === undefined ? market.ids() : market.holdings(universe.index).map(({ id }) => id);
}

/** Ties go to the larger capitalisation: of the free float, if the index uses that anywhere. */
export function tieBreakOf(market: MarketView, { select, weight, currency }: Params): Measure {
  const isFreeFloat = [...select, weight].some((each) => each !== "equal" && each.by === "free_float_cap");
  return isFreeFloat ? market.freeFloatMarketCap(currency) : market.marketCap(currency);
}

/** A measure as text, read as the values that it is matched with are written: so 1.0 is 1, and yes is true. */
function matched(
  market: MarketView,
  rule: Rule,
  values: readonly unknown[],
  currency: string,
): Measure<string> {
  const areAll = (type: string): boolean =>
    !TEXT_NAMES.includes(rule.by) && values.length > 0 && values.every((value) => typeof value === type);
  const measure =
    figureNamed(rule.by) || areAll("number")
      ? numberOf(market, rule, currency)
      : (areAll("boolean") ? flagOf : textOf)(market, rule.by);
  return (id) => measure(id)?.toString();
}

function apply(
  funnel: Funnel,
  rule: Rule,
  market: MarketView,
  params: Params,
  holdings: () => readonly Held[] | undefined,
): void {
  const { currency } = params;
  const { has, oneOf, noneOf, top, cover, lowest, buffer } = rule;
  const name = labelOf(rule, currency) + (rule.companies ? " of the company" : "");
  const text = (value: unknown): string =>
    rule.by === "currency" ? majorUnit(String(value))[0] : String(value);
  if (has) funnel.has(name, matched(market, rule, [], currency));
  if (oneOf) funnel.oneOf(name, matched(market, rule, oneOf, currency), oneOf.map(text));
  if (noneOf) funnel.noneOf(name, matched(market, rule, noneOf, currency), noneOf.map(text));
  if (TEXT_NAMES.includes(rule.by)) return;

  const own = numberOf(market, rule, currency);
  const together = rule.companies ? textOf(market, "company") : undefined;
  const measure = together ? summed(own, funnel.ids, together) : own;
  const held = rule.held === undefined ? undefined : { limit: rule.held, incumbents: holdings() };
  // A company is a member if any of its lines is.
  const companies = new Set(together && held?.incumbents?.map(({ id }) => together(id)));
  const lines = together && funnel.ids.filter((id) => companies.has(together(id))).map((id) => ({ id }));
  for (const comparison of COMPARISONS) {
    const limit = rule[comparison];
    if (limit !== undefined)
      funnel[comparison](name, measure, limit, held && lines ? { ...held, incumbents: lines } : held);
  }

  const order = { lowest, tieBreak: tieBreakOf(market, params) };
  const cut = {
    ...order,
    together,
    held,
    per: rule.per === undefined ? undefined : textOf(market, rule.per),
  };
  if (top !== undefined) {
    const ranks = buffer && { incumbents: holdings(), enterAt: buffer[0], stayAt: buffer[1] };
    funnel.top(name, own, top, { ...cut, buffer: ranks });
  } else if (cover !== undefined) funnel.cover(name, own, cover, cut);
  else if (rule.rank) funnel.rank(name, measure, order);
}

export function selector(params: Params): Selector {
  return {
    select({ market, review, holdings }): Selection {
      const list = params.universe?.list;
      const funnel =
        list === undefined ? Funnel.of(market, universeOn(market, params)) : Funnel.ofList(market, list);
      const month = (): number => monthOf(params.reviews, calendarOf(params, market.exchanges), review)!;
      const rules = params.select.filter(({ onlyIn }) => onlyIn?.includes(month()) ?? true);
      for (const rule of rules) apply(funnel, rule, market, params, () => holdings?.());

      const last = rules.findLast(({ top, cover }) => (top ?? cover) !== undefined);
      if (last?.top !== undefined && last.per === undefined && funnel.ids.length < last.top) {
        const message = `The selection has ${funnel.ids.length} of ${last.top} members, as no more pass the rules.`;
        funnel.warn("short-selection", `${message} Check the data behind them.`);
      }
      return funnel.selection();
    },
  };
}

import {
  basketCalculator,
  type BasketRules,
  CALCULATOR,
  type IndexPlugin,
  MAINTAINER,
  maintenance,
  type MaintenanceRules,
  type Needs,
  parseDay,
  SELECTOR,
  WEIGHTER,
} from "@indexwright/core";
import { calendarOf, exchangesOf } from "./calendar.js";
import { fieldNamed, needsOf, textOf } from "./measures.js";
import { type Params, params } from "./params.js";
import { scheduleOf } from "./reviews.js";
import { selector, universeOn } from "./selector.js";
import { EQUAL, MINIMUM_VARIANCE } from "./weight.js";
import { weighter } from "./weighter.js";

const SUFFIXES = { price: "", net: "-NTR", gross: "-GTR" };

/** Every measure and field that the rules and the weights name. */
function measuresOf({ select, weight, maintain, calculation }: Params): string[] {
  const names = select.flatMap(({ by, per }) => [by, per]);
  names.push(
    maintain?.per,
    typeof calculation.priceWeighted === "string" ? calculation.priceWeighted : undefined,
  );
  if (weight !== EQUAL) {
    if (weight.by !== EQUAL && weight.by !== MINIMUM_VARIANCE) names.push(weight.by);
    names.push(weight.times, weight.concentration?.by);
    for (const { by } of [...(weight.groups ?? []), ...(weight.stages ?? [])]) names.push(by);
  }
  return names.filter((name) => name !== undefined);
}

function needs(params: Params): Needs {
  const { list, index } = params.universe ?? {};
  const measures = measuresOf(params).map(needsOf);
  return {
    tables: ["securities", "prices"],
    volume: measures.some(({ volume }) => volume),
    fields: measures.flatMap(({ fields = [] }) => fields),
    // It breaks ties.
    optionalFields: ["shares_outstanding"],
    lists: list === undefined ? [] : [list],
    parents: index === undefined ? [] : [index],
    exchanges: exchangesOf(params),
  };
}

function basketRules({ standardBefore, rebalanceSteps, ...options }: Params["calculation"]): BasketRules {
  return {
    ...options,
    ...(typeof options.priceWeighted === "string" && { priceWeighted: fieldNamed(options.priceWeighted) }),
    ...(standardBefore !== undefined && { standardBefore: parseDay(standardBefore) }),
    ...(rebalanceSteps !== undefined && { rebalanceSteps: () => rebalanceSteps }),
  };
}

function maintenanceRules({ per, ...rules }: NonNullable<Params["maintain"]>): MaintenanceRules {
  return per === undefined ? rules : { ...rules, per: (market) => textOf(market, per) };
}

/** Spells core's stock parts in a config. docs/rules.md is its reference. */
const plugin: IndexPlugin<Params> = {
  id: "RULES",
  name: "Index from rules",
  core: "^1.1.0",
  params,
  example: { currency: "USD", reviews: { months: [3, 6, 9, 12], day: "third friday" } },
  terms: ({ baseLevel, currency, returns, launch, hours }) => ({
    base: { date: "1800-01-01", level: baseLevel, isEarliest: true },
    launch,
    hours,
    series: returns.map((kind) => ({ suffix: SUFFIXES[kind], currency, returns: kind })),
  }),
  needs,
  schedule: (params, exchanges) =>
    scheduleOf(params.reviews, calendarOf(params, exchanges), (market) => universeOn(market, params)),
  register(container, params) {
    container.register(SELECTOR, { useValue: selector(params) });
    container.register(WEIGHTER, { useValue: weighter(params) });
    container.register(CALCULATOR, { useValue: basketCalculator(basketRules(params.calculation)) });
    if (params.maintain)
      container.register(MAINTAINER, { useValue: maintenance(maintenanceRules(params.maintain)) });
  },
};

export default plugin;

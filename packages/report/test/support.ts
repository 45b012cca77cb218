import {
  basketCalculator,
  type BasketRules,
  calculate,
  CALCULATOR,
  type Calculator,
  configureIndex,
  definePlugin,
  equalWeights,
  EVERY_MONTH,
  Funnel,
  type Index,
  type Market,
  monthlySchedule,
  type Needs,
  nth,
  SELECTOR,
  TUESDAY,
  WEIGHTER,
  weekdays,
  z,
} from "@indexwright/core";
import { smallMarket } from "@indexwright/testkit";
import type { ReportInput, Subject } from "../src/index.js";
import { ModelBuilder } from "../src/model/builder.js";

interface Options {
  id?: string;
  count?: number;
  rules?: BasketRules;
  calculator?: Calculator;
  needs?: Needs;
}

/**
 * The dearest securities in equal weights, from 100 on Monday 2021-02-01, and live from the 4th.
 * It selects on each month's first Tuesday, and adjusts on the Thursday after.
 */
export function dearest({ id = "DEAR", count = 2, rules, calculator, needs = {} }: Options = {}) {
  const plugin = definePlugin({
    id,
    name: "The dearest",
    core: "^1.0.0",
    params: z.object({}),
    terms: () => ({
      base: { date: "2021-02-01", level: 100 },
      launch: "2021-02-04",
      series: [
        { currency: "USD", returns: "gross" },
        { suffix: "-N", currency: "USD", returns: "net" },
      ].slice(0, calculator ? 1 : 2),
    }),
    needs: () => needs,
    schedule: () =>
      monthlySchedule({
        calendar: weekdays,
        months: EVERY_MONTH,
        anchor: nth(1, TUESDAY),
        review: (tuesday) => ({ selectionDay: tuesday, adjustmentDay: tuesday + 2 }),
      }),
    register(container) {
      container.register(CALCULATOR, { useValue: calculator ?? basketCalculator(rules) });
      if (needs.underlyings) return;
      const select = ({ market }) =>
        (needs.lists ? Funnel.ofList(market, needs.lists[0]) : Funnel.of(market))
          .top("Price", (each) => market.price(each), count)
          .selection();
      container.register(SELECTOR, { useValue: { select } });
      container.register(WEIGHTER, { useValue: { weigh: equalWeights } });
    },
  });
  return configureIndex({ plugin });
}

/** A, B and C cost 100, 50 and 10, so the index starts with A and B. */
export function threeStocks(to = "2021-02-12") {
  return smallMarket({ from: "2021-01-04", to })
    .security("A", { close: 100, name: "Alder" })
    .security("B", { close: 50, name: "Birch" })
    .security("C", { close: 10, name: "Cedar" })
    .withholding("US", 0.3);
}

/** With a function that finds the id behind a reference. */
export function modelOf(indices: Index[], market: Market, more: Partial<ReportInput & Subject> = {}) {
  const { to = market.lastDay!, restatements, overrides, benchmark } = more;
  const subjects = indices.map((index) => ({ index, market, to, restatements, overrides, benchmark }));
  const builder = new ModelBuilder({ ...more, subjects });
  const wants = (id: string, day: number) => builder.of(id).wantsExplanations(day);
  for (const record of calculate(indices, market, { to, explain: wants }))
    builder.of(record.index).add(record);
  const model = builder.finish();
  return { model, sheet: model.factsheets[0], idOf: (ref: number) => model.securities[ref].id };
}

/** A calculator whose level is a function of the day, and that reports nothing else unless told to. */
export function plainCalculator(levelOn: (input) => number, more = (_input) => void _input): Calculator {
  const step = (input) => ({
    state: null,
    levels: [{ series: input.series[0].name, level: levelOn(input).toFixed(2), status: "ok" }],
    ...more(input),
  });
  return { start: step, step: (_, input) => step(input) };
}

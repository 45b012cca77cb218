import { runIndex } from "@indexwright/testkit";
import { describe, expect, it } from "vitest";
import * as core from "../../src/index.js";
import { basketPlugin, march, runBasket } from "../support/basket.js";

const weights = [
  { id: "A", weight: 0.8 },
  { id: "B", weight: 0.2 },
];
const market = march().build().on(core.parseDay("2021-03-05"));
const top = (options) => core.Funnel.of(market).top("Score", () => 1, 1, options);
const monthly = { calendar: core.weekdays, months: [3], anchor: core.firstDayOf(core.weekdays) };

it.each([
  [
    'capped has no option "most". The choices are cap, floor, group, groups, concentration.',
    () => core.capped(weights, { most: 0.6 }),
  ],
  ['has no option "flor". Did you mean "floor"?', () => core.capped(weights, { cap: 0.6, flor: 0.1 })],
  ['group of capped has no option "max"', () => core.capped(weights, { group: { of: String, max: 0.6 } })],
  ["capped takes an object of options, not 0.6", () => core.capped(weights, 0.6)],
  ['rank has no option "ascending"', () => core.rank(["A"], () => 1, { ascending: true })],
  ['top has no option "tiebreak"', () => top({ tiebreak: () => 1 })],
  ['buffer of top has no option "exitAt"', () => top({ buffer: { enterAt: 1, exitAt: 2 } })],
  ['basketParams has no option "onExits"', () => core.basketParams({ onExits: "merge" })],
  ['monthlySchedule has no option "lag"', () => core.monthlySchedule({ ...monthly, lag: 5 })],
  ['has no kind "total"', () => core.capitalisationWeights({ members: [], market }, "USD", "total")],
])("a stock part says: %s", (message, call) => {
  expect(call).toThrow(message);
});

describe("a plugin that hands a part all its parameters", () => {
  function run(limitsOf) {
    const plugin = {
      ...basketPlugin(),
      params: core.z.strictObject({
        size: core.param.count(2, "Size"),
        cap: core.param.fraction(0.6, "Cap"),
      }),
      schedule: (params) => core.monthlySchedule({ ...params, ...monthly }),
      register(container, params) {
        container.register(core.SELECTOR, { useValue: { select: () => ({ members: weights, funnel: [] }) } });
        container.register(core.WEIGHTER, {
          useValue: { weigh: () => core.capped(weights, limitsOf(params)) },
        });
        container.register(core.CALCULATOR, { useValue: core.basketCalculator(params) });
      },
    };
    return runIndex(plugin, march("2021-03-02"));
  }

  it("works, also through a spread", () => {
    expect(run((params) => params).weights().A).toBe(0.6);
    expect(run((params) => ({ ...params, cap: 0.7 })).weights().A).toBe(0.7);
  });

  it("is still told of a slip beside them", () => {
    expect(() => run((params) => ({ ...params, least: 0.1 }))).toThrow('has no option "least"');
  });
});

describe("the basket's calculator", () => {
  it("warns of a name that is nearly an option's, on the first day and at each review", () => {
    const message = 'basketCalculator has no option "onexits", and ignores it. Did you mean "onExit"?';
    expect(runBasket(march(), { onexits: "merge" }).notes()).toMatchObject([
      { date: "2021-03-01", code: "unknown-option", message },
      { date: "2021-03-10", code: "unknown-option", message },
    ]);
  });

  it("warns of anything unknown that it is to round", () => {
    const [{ message }] = runBasket(march("2021-03-02"), { rounding: { fx: 4 } }).notes();
    expect(message).toContain('no option "rounding.fx"');
  });

  it("takes other names for the plugin's own", () => {
    expect(runBasket(march("2021-03-02"), { size: 3, fixingLag: 2, rebalanceDays: 5 }).notes()).toEqual([]);
  });
});

import { runIndex } from "@indexwright/testkit";
import { describe, expect, it } from "vitest";
import * as core from "../../src/index.js";
import { asParameters } from "../../src/options.js";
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

describe("a parameter with the name of an option that core 1.0 did not have", () => {
  const handed = (params) => asParameters(params, "^1.0.0") as never;

  it.each([
    { groups: 3 },
    { groups: ["sector"] },
    { concentration: 0.4 },
    { concentration: { above: 0.5, total: 0.1 } },
  ])("is not read by capped: %j", (own) => {
    expect(core.capped(weights, handed({ cap: 0.6, ...own }))[0].weight).toBe(0.6);
    expect(core.capped(weights, handed(own))[0].weight).toBe(0.8);
  });

  it.each([{ per: "country" }, { held: 5 }, { together: true }, { size: 1 }])(
    "is not read by top: %j",
    (own) => {
      expect(top(handed(own)).ids).toEqual(["A"]);
      expect(top({ ...handed(own), lowest: true }).ids).toEqual(["A"]);
    },
  );

  it("is not read by monthlySchedule", () => {
    const schedule = core.monthlySchedule({ ...handed({ selectIn: "EUR" }), ...monthly });
    expect(schedule.after(market.day).reweighOnly).toBeUndefined();
  });

  it("is not read by the calculator, which says so", () => {
    const split = march("2021-03-03").action("A", "2021-03-03", "split", { ratio: 2 });
    const run = runBasket(split, handed({ priceWeighted: true }));
    expect(run.records.at(-1).adjustments).toEqual(runBasket(split).records.at(-1).adjustments);
    expect(run.notes()[0].message).toContain('ignores "priceWeighted" among');
  });

  it("is the option in a plugin that needs core 1.1", () => {
    const params = asParameters({ size: 2, groups: [{ of: String, cap: 0.7 }] }, "^1.1.0");
    expect(core.capped(weights, params)[0].weight).toBe(0.7);
  });

  it("gives way to an option that the plugin sets beside it", () => {
    const groups = [{ of: String, cap: 0.7 }];
    expect(core.capped(weights, { ...handed({ groups: 3 }), groups })[0].weight).toBe(0.7);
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

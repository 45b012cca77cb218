import { smallMarket } from "@indexwright/testkit";
import { describe, expect, it } from "vitest";
import { scheduleOf } from "../../src/host.js";
import {
  basketCalculator,
  calculate,
  CALCULATOR,
  configureIndex,
  datasetFromRows,
  definePlugin,
  Engine,
  equalWeights,
  EVERY_MONTH,
  Exchanges,
  formatDay,
  FRIDAY,
  Funnel,
  Market,
  monthlySchedule,
  nth,
  parseDay,
  reviewsBetween,
  SELECTOR,
  weekdays,
  WEIGHTER,
  z,
} from "../../src/index.js";

const SHAPE = {
  only: z.array(z.string()).optional(),
  friday: z.number().default(3),
  lead: z.number().default(5),
  months: z.array(z.number()).default([...EVERY_MONTH]),
};

/** 1000 on 1 March 2021, equally weighted. In March it selects on the 12th and adjusts on the 19th. */
function plugin({ calculator = basketCalculator(), currency = "USD", level = 1000, ...rest } = {}) {
  return definePlugin({
    id: "X",
    name: "An invented index",
    core: "^1.0.0",
    params: z.strictObject(SHAPE),
    terms: () => ({ base: { date: "2021-03-01", level }, series: [{ currency, returns: "price" }] }),
    needs: () => ({}),
    schedule: ({ friday = 3, lead = 5, months = EVERY_MONTH }) =>
      monthlySchedule({
        calendar: weekdays,
        months,
        anchor: nth(friday, FRIDAY),
        review: (day) => ({ selectionDay: weekdays.shift(day, -lead), adjustmentDay: day }),
      }),
    register(container, { only }) {
      const select = ({ market }) => Funnel.of(market, only).selection();
      container.register(SELECTOR, { useValue: { select } });
      container.register(WEIGHTER, { useValue: { weigh: equalWeights } });
      container.register(CALCULATOR, { useValue: calculator });
    },
    ...rest,
  });
}

const { tables } = smallMarket({ from: "2021-02-01", to: "2021-03-31" })
  .security(["A", "B"])
  .closes("A", { "2021-03-10": 120, "2021-03-22": 110 });
const market = Market.of(datasetFromRows(tables));

const changed = (date: string, change, first = {}) =>
  configureIndex({ plugin: plugin(), ...first, changes: [{ from: parseDay(date), ...change }] });

function days(index) {
  const records = [...calculate([index], market, { to: parseDay("2021-03-31") })];
  return Object.fromEntries(records.map((record) => [formatDay(record.day), record]));
}

describe("a change of plugin", () => {
  it("takes over the basket, and selects from its day on", () => {
    const other = plugin({ id: "Y", level: 100, params: z.strictObject({ only: z.any().default(["A"]) }) });
    const records = days(changed("2021-03-06", { plugin: other }));
    // 5 × 120 + 5 × 100, and then A alone.
    expect(records["2021-03-10"].levels[0]).toMatchObject({ series: "X", level: "1100.00" });
    expect(records["2021-03-22"].levels[0].level).toBe("1100.00");
    expect(records["2021-03-12"].selections[0].members.map(({ id }) => id)).toEqual(["A"]);
    expect(records["2021-03-08"].notes).toMatchObject([{ code: "plugin-changed" }]);
  });

  it("keeps the parameters that the new plugin has, and warns of the others", () => {
    const next = plugin({ params: z.strictObject({ only: SHAPE.only }) });
    const index = changed("2021-03-08", { plugin: next }, { params: { only: ["B"], lead: 5 } });
    expect(index.methods[1].params).toEqual({ only: ["B"] });
    expect(days(index)["2021-03-08"].notes[1].message).toMatch("has no parameter lead");
  });

  /** Its state is the number of days so far, or once migrated, an object with that number. */
  const counter = (read, write) => {
    const day = (count: number) => ({
      state: write(count),
      levels: [{ series: "X", level: (1000 + count).toFixed(2), status: "ok" }],
    });
    return { start: () => day(0), step: (state) => day(read(state) + 1), open: (state) => [read(state)] };
  };
  const first = { plugin: plugin({ calculator: counter(Number, Number) }) };

  it("lets a calculator migrate the state once, for the open too", () => {
    const migrate = (count, _, previous) => ({ count, previous });
    const calculator = {
      ...counter(
        ({ count }) => count,
        (count) => ({ count }),
      ),
      migrate,
    };
    const index = changed("2021-03-04", { plugin: plugin({ calculator }) }, first);
    expect(days(index)["2021-03-08"].levels[0].level).toBe("1005.00");
    const engine = new Engine(index, market);
    expect(engine.open([...engine.run(parseDay("2021-03-03"))].at(-1).state)).toEqual([2]);
  });

  it("is refused if its rounding of the shares that it gets would move the level", () => {
    const whole = { plugin: plugin({ calculator: basketCalculator({ rounding: { shares: 0 } }) }) };
    const from = (initialDivisor: number) =>
      changed("2021-03-04", whole, { plugin: plugin({ calculator: basketCalculator({ initialDivisor }) }) });
    // 5.5 shares of each would become 6, which is 1/11 more.
    expect(() => days(from(1.1))).toThrow("would move X by up to 9.09%");
    expect(days(from(1e6 + 0.1))["2021-03-10"].levels[0].level).toBe("1100.00");
  });

  it("is refused if the stock calculator gets another's state, or the series or its own base differ", () => {
    expect(() => days(changed("2021-03-04", { plugin: plugin({ id: "Y" }) }, first))).toThrow(
      /Y.*cannot go on from the state that the calculator of X has left/,
    );
    for (const other of [{ currency: "EUR" }, { level: 100 }])
      expect(() => changed("2021-03-04", { plugin: plugin(other) })).toThrow("alters the base or the series");
  });
});

describe("a change of schedule", () => {
  const reviews = (index) =>
    reviewsBetween(scheduleOf(index, new Exchanges()), parseDay("2021-02-28"), parseDay("2021-04-30")).map(
      ({ selectionDay, adjustmentDay }) =>
        [selectionDay, adjustmentDay].map((day) => formatDay(day).slice(5)).join(" "),
    );

  it.each([
    ["an earlier selection", "2021-03-10", { lead: 10 }, ["03-12 03-19", "04-02 04-16"]],
    ["a later selection", "2021-03-15", { lead: 2 }, ["03-12 03-19", "04-14 04-16"]],
    ["an earlier week", "2021-03-10", { friday: 2 }, ["03-12 03-19", "04-02 04-09"]],
    ["a later week", "2021-03-15", { friday: 4 }, ["03-12 03-19", "04-16 04-23"]],
    ["a selection that stays after it", "2021-03-02", { lead: 10 }, ["03-05 03-19", "04-02 04-16"]],
    ["other months", "2021-03-10", { months: [4] }, ["04-09 04-16"]],
  ])("holds each review once with %s", (_, date, params, expected) => {
    expect(reviews(changed(date, { params }))).toEqual(expected);
  });

  it("calculates the review that it keeps, by the new rules, and says so", () => {
    const records = days(changed("2021-03-10", { params: { lead: 10, only: ["A"] } }));
    expect(records["2021-03-10"].notes).toMatchObject([{ kind: "warning", code: "review-kept" }]);
    expect(records["2021-03-22"].levels[0].level).toBe("1100.00");
  });

  it("is refused if the kept review would come after the next", () => {
    expect(() => reviews(changed("2021-03-02", { params: { lead: 30 } }))).toThrow(
      "would drop the review of 2021-03-19",
    );
  });
});

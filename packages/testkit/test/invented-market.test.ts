import { datasetFromRows, Exchanges, isExit, Market, parseDay } from "@indexwright/core";
import { ADJUSTMENT_TYPES, EXIT_TYPES } from "@indexwright/core/host";
import { demoMarket, inventedMarket, streamDemoMarket } from "@indexwright/testkit";
import { describe, expect, it } from "vitest";

const quick = { size: 40, start: "2021-03-01", to: "2021-06-30" };

describe.each([
  ["inventedMarket", inventedMarket],
  ["demoMarket", demoMarket],
])("%s", (_, invent) => {
  const { tables, to } = invent();
  const market = Market.of(datasetFromRows(tables));

  it("depends on its options and on nothing else", () => {
    const text = (seed) => JSON.stringify(invent({ ...quick, seed }));
    expect(text(7) === text(7)).toBe(true);
    expect(text(7) === text(8)).toBe(false);
  });

  it("has every type of action and exit, and corrected dividends", () => {
    expect(new Set(tables.actions.map(({ type }) => type))).toEqual(
      new Set([...ADJUSTMENT_TYPES, ...EXIT_TYPES].filter((type) => type !== "rename")),
    );
    expect(tables.actions.some((action) => action.final_amount !== undefined)).toBe(true);
  });

  it("has a name for each security that no other has", () => {
    expect(new Set(tables.securities.map(({ name }) => name)).size).toBe(tables.securities.length);
  });

  it("has closes on just the closing days of each exchange, until an exit", () => {
    const view = market.on(parseDay(to));
    const exchanges = new Exchanges();
    for (const id of view.ids()) {
      const { days } = view.closes(id, -Infinity);
      const last = (view.exit(id)?.exDate ?? Infinity) - 1;
      const expected = exchanges
        .closingDays(view.security(id).exchange)
        .between(days[0] - 1, Math.min(last, view.day));
      expect(days.join(), id).toBe(expected.join());
    }
  });

  it("closes within 3% of the theoretical price on an ex-date", () => {
    const actions = market
      .on(parseDay(to))
      .actions(market.firstDay)
      .filter((action) => !isExit(action));
    const misses = actions.filter(({ id, exDate }) => {
      const view = market.on(exDate);
      const before = market.on(exDate - 1).exactPrice(id);
      const theoretical = view
        .actions(exDate - 1, id)
        .reduce((price, action) => view.effect(action, price).price, before);
      return Math.abs(view.price(id) / theoretical.toNumber() - 1) > 0.03;
    });
    expect(actions.length).toBeGreaterThan(100);
    expect(misses).toEqual([]);
  });

  it("refuses a size or period that makes no market", () => {
    expect(() => invent({ size: 0 })).toThrow("whole number of companies");
    expect(() => invent({ start: "2021-03-01", to: "2021-02-01" })).toThrow("has to end after its start");
  });
});

it("starts on a day on which every exchange is open, 17 months into the data", () => {
  // Tokyo is closed from 3 to 5 May.
  const { start, tables } = inventedMarket({ size: 5, start: "2021-05-03", to: "2021-05-31" });
  expect(start).toBe("2021-05-06");
  expect(tables.fx[0].date).toBe("2019-12-03");
});

describe("streamDemoMarket", () => {
  it("gives the demo's rows, one security at a time, as often as it is read", () => {
    const { parts, ...period } = streamDemoMarket(quick);
    const { tables, ...expected } = demoMarket(quick);
    expect(period).toEqual(expected);
    for (const [name, rows] of Object.entries(tables)) {
      const streamed = [...parts].flatMap((part) => part[name] ?? []);
      expect(JSON.stringify(streamed) === JSON.stringify(rows), name).toBe(true);
    }
    const [shared, ...own] = parts;
    expect(shared.prices).toBeUndefined();
    expect(own.map(({ prices }) => new Set(prices.map(({ id }) => id)).size)).toEqual(own.map(() => 1));
  });

  it("starts SOLFRE on its base date only if the period has it", () => {
    expect(streamDemoMarket({ size: 1 }).starts.SOLFRE).toBe("2020-09-15");
    expect(streamDemoMarket(quick).starts.SOLFRE).toBe("2021-03-02");
  });
});

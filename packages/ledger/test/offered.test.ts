import { formatDay, parseDay } from "@indexwright/core";
import { inventedMarket } from "@indexwright/testkit";
import { expect, it } from "vitest";
import { licenseeRows } from "../src/licensees.js";
import { Intraday } from "../src/live.js";
import { onEachDatabase, sqliteStore } from "./support/databases.js";
import { ALPHA, load, market, publishTo, TWICE } from "./support/world.js";

onEachDatabase("the licensees' rows of published days", (newStore) => {
  async function rowsOn(date: string, data, { to = date, sources = [ALPHA], index = "ALPHA" } = {}) {
    const { ledger } = await newStore();
    await publishTo(ledger, to, data, sources);
    return licenseeRows(await ledger.read(load), index, parseDay(date));
  }

  it("are those of an earlier day if that is asked for", async () => {
    const { close } = await rowsOn("2021-03-04", market().closes("A", { "2021-03-04": 110 }), {
      to: "2021-03-31",
    });
    expect(close[0]).toMatchObject({ date: "2021-03-04", id: "A", price: "110" });
  });

  it("take an action that is announced after the day was published", async () => {
    const { ledger } = await newStore();
    await publishTo(ledger, "2021-03-05");
    await publishTo(ledger, "2021-03-05", market().action("A", "2021-03-08", "split", { ratio: 2 }));
    const { open } = await licenseeRows(await ledger.read(load), "ALPHA", parseDay("2021-03-05"));
    expect(open[0].price).toBe("50");
  });

  it("have no close on a holiday, no basket for an overlay, and nothing for a day that is not published", async () => {
    const saturday = await rowsOn("2021-03-06", market());
    expect([saturday.close.length, saturday.open.length]).toEqual([0, 4]);
    expect(await rowsOn("2021-03-05", market(), { sources: [ALPHA, TWICE], index: "TWICE" })).toEqual({
      close: [],
      open: [],
      proforma: [],
      notices: [],
    });
    expect(await rowsOn("2021-03-08", market(), { to: "2021-03-05" })).toBeUndefined();
    expect(await rowsOn("2021-02-26", market(), { to: "2021-03-05" })).toBeUndefined();
  });
});

it("intraday levels end on the closing level when the ticks are the closes, on each day of an invented market", async () => {
  const { ledger } = await sqliteStore();
  const { tables, start, to } = inventedMarket({ size: 20, start: "2021-01-04", to: "2021-03-15" });
  await publishTo(ledger, to, tables, [{ ...ALPHA, start, params: { dearest: 14 } }]);
  const published = await ledger.read(load);
  const records = (await published.records("ALPHA")).slice(1);
  expect(records.length).toBeGreaterThan(40);
  for (const { day, levels } of records) {
    const date = formatDay(day);
    const ticks = [...tables.fx, ...tables.prices]
      .filter((row) => row.date === date)
      .map(({ id, close, base, quote, spot }) => ({
        time: `${date}T20:00:00Z`,
        id,
        price: close,
        base,
        quote,
        spot,
      }));
    const intraday = await Intraday.open(published, { day });
    const last = {};
    for (const tick of ticks)
      intraday.take(JSON.stringify(tick), (_, series, level) => (last[series] = level));
    expect(last, date).toEqual(Object.fromEntries(levels.map(({ series, level }) => [series, level])));
  }
});

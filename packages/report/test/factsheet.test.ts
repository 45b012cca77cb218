import { calculate, datasetFromRows, formatDay, Market, parseDay, sum } from "@indexwright/core";
import { inventedMarket, smallMarket } from "@indexwright/testkit";
import { expect, test } from "vitest";
import { dearest, modelOf, plainCalculator, threeStocks } from "./support.js";

test("a security contributes its price and its reinvested dividends", () => {
  // The index holds 0.5 A and 1 B. A gains 20, and B loses 6 on the day that it pays 2.
  const market = threeStocks("2021-02-03")
    .flat("A", 120, { from: "2021-02-02" })
    .action("B", "2021-02-02", "cash_dividend", { amount: 2 })
    .flat("B", 48, { from: "2021-02-02" })
    .flat("B", 44, { from: "2021-02-03" });
  const { sheet, idOf } = modelOf([dearest()], market.build());
  const { largest, change, level, from, to } = sheet.contributors!;
  // The dividend takes the divisor to 0.98, so A gives 10 / 0.98 and B −4 / 0.98.
  expect(largest.map(({ security, points }) => [idOf(security), points])).toEqual([
    ["A", expect.closeTo(10.2041, 3)],
    ["B", expect.closeTo(-4.0816, 3)],
  ]);
  expect([level, formatDay(from), formatDay(to)]).toEqual([100, "2021-02-01", "2021-02-03"]);
  expect(change).toBeCloseTo(6.1224, 3);
});

const eventful = Market.of(
  datasetFromRows(inventedMarket({ from: "2020-12-01", to: "2021-09-30", securities: 30 }).tables),
);

test("on a market with every action, contributors add up to the published move and leave nothing open", () => {
  const { sheet } = modelOf([dearest({ count: 20 })], eventful, { contributorMonths: 3 });
  const { from, largest, others, effects } = sheet.contributors!;
  const { days, tracks } = sheet.history;
  const move = Number(tracks[0].levels.at(-1)) - Number(tracks[0].levels[days.indexOf(from)]);
  const explained = effects.filter(({ name }) => name !== "Not explained");
  expect(formatDay(from)).toBe("2021-06-30");
  expect(largest).toHaveLength(10);
  expect(Math.abs(sum([...largest, others, ...explained].map(({ points }) => points)) - move)).toBeLessThan(
    0.01,
  );
});

test("explaining only some days gives the records of a plain calculation", () => {
  const [indices, to] = [[dearest({ count: 5 })], parseDay("2021-04-30")];
  const bare = (records) => records.map((record) => ({ ...record, explanations: [] }));
  const records = [...calculate(indices, eventful, { to, explain: (_, day) => day === to })];
  expect(bare(records)).toEqual([...calculate(indices, eventful, { to })]);
  const explained = records.filter(({ explanations }) => explanations.length > 0);
  expect(explained.map(({ day }) => formatDay(day))).toEqual(["2021-04-30"]);
});

test("a terminated index has the contributors and the basket of its own last days", () => {
  const market = threeStocks("2021-09-30").decision("DEAR", "2021-04-15", "terminate").build();
  const { sheet } = modelOf([dearest()], market, { contributorMonths: 1 });
  const days = [sheet.contributors!.from, sheet.contributors!.to, sheet.holdings!.day];
  expect(days.map(formatDay)).toEqual(["2021-03-15", "2021-04-15", "2021-04-15"]);
});

test("weights are summed by domicile and by currency, with pence as pounds", () => {
  const london = { exchange: "XLON", country: "GB" };
  const market = smallMarket({ from: "2021-01-04", to: "2021-02-02" })
    .security("A")
    .security("L", { ...london, currency: "GBp" })
    .security("M", { ...london, currency: "GBP", country: "IE" })
    .fx("GBP", "USD", 1.25)
    .closes("M", { "2021-02-02": 300 });
  const { holdings } = modelOf([dearest({ count: 3 })], market.build()).sheet;
  const inPercent = (shares) => shares.map(({ name, weight }) => `${name} ${(weight * 100).toFixed(2)}`);
  expect(inPercent(holdings!.countries)).toEqual(["IE 60.00", "GB 20.00", "US 20.00"]);
  expect(inPercent(holdings!.currencies)).toEqual(["GBP 80.00", "USD 20.00"]);
});

test("the history marks the backtest, estimated days and restated days", () => {
  const market = threeStocks().decision("DEAR", "2021-02-09", "disruption").build();
  const levels = [{ series: "DEAR", day: parseDay("2021-02-10"), before: "99.00", after: "100.00" }];
  const restatement = {
    from: levels[0].day,
    recordedAt: "2021-02-15T08:00:00Z",
    reason: "A wrong close",
    author: "Index Committee",
    levels,
  };
  const { sheet, model } = modelOf([dearest({ rules: { onDisruption: "estimate" } })], market, {
    restatements: [restatement],
  });
  const { liveFrom, estimated, restated } = sheet.history;
  expect([liveFrom!, ...estimated, ...restated].map(formatDay)).toEqual([
    "2021-02-04",
    "2021-02-09",
    "2021-02-10",
  ]);
  expect(model.events[0].detail).toBe(
    "A wrong close (by Index Committee on 2021-02-15). Levels changed: 1, the first DEAR on 2021-02-10 from 99.00 to 100.00.",
  );
});

test("each action of a held security is one event, newest first, after the warnings without a day", () => {
  const market = threeStocks()
    .action("A", "2021-02-03", "cash_dividend", { amount: 1.5 })
    .action("C", "2021-02-03", "cash_dividend", { amount: 1 })
    .action("B", "2021-02-06", "split", { ratio: 2 })
    .flat("B", 25, { from: "2021-02-08" })
    .decision("DEAR", "2021-02-10", "replace", { id: "B", other_id: "C", reason: "Suspended" });
  const finding = {
    severity: "warning",
    code: "odd-rate",
    table: "fx",
    message: "It jumps.",
    remedy: "",
  } as const;
  const { model, idOf } = modelOf([dearest()], market.build(), { findings: [finding] });
  const lines = model.events.map(({ day, kind, title, security, detail }) =>
    [day && formatDay(day), kind, title, security === undefined ? "" : idOf(security), detail].join("|"),
  );
  expect(lines).toEqual([
    "|warning|Odd rate||fx: It jumps.",
    "2021-02-10|decision|Replace|B|Suspended (successor C; approved by Index Committee)",
    "2021-02-08|action|Split|B|ratio 2",
    "2021-02-03|action|Cash dividend|A|1.5 USD a share",
  ]);
});

test("an overlay has its underlying on its own days, its effects as running totals, and shows what they leave open", () => {
  const first = parseDay("2021-02-01");
  const calculator = plainCalculator(
    ({ day }) => 100 - (day - first),
    ({ day }) => ({
      explanations: [
        {
          series: "FEE",
          level: String(100 - (day - first)),
          previous: day > first ? { day: day - 1, level: String(101 - (day - first)) } : undefined,
          contributions: [],
          effects: day > first ? [{ name: "Fee", points: -0.75 }] : [],
        },
      ],
    }),
  );
  const overlay = dearest({ id: "FEE", calculator, needs: { underlyings: [{ series: "DEAR" }] } });
  const market = threeStocks("2021-02-03").closes("A", { "2021-02-03": 110 }).build();
  const { sheet } = modelOf([overlay, dearest()], market);
  expect(sheet).toMatchObject({
    benchmarks: [
      { name: "DEAR", role: "underlying", currency: "USD", levels: ["100.00", "100.00", "105.00"] },
    ],
    effects: [{ name: "Fee", points: [0, -0.75, -1.5] }],
  });
  expect(sheet.contributors!.effects).toEqual([
    { name: "Fee", points: -1.5 },
    { name: "Not explained", points: -0.5 },
  ]);
});

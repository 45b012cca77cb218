import { configureIndex, formatDay, MAINTAINER, parseDay } from "@indexwright/core";
import { expect, test } from "vitest";
import { review } from "../src/page/review.js";
import { verdicts } from "../src/page/verdicts.js";
import { dearest, modelOf, plainCalculator, threeStocks } from "./support.js";

const textOf = ({ text }) => text.replace(/<[^>]*>/g, "").replace(/\s+/g, " ");

/** C takes B's place on the 4th, when A has doubled: A then weighs 2/3 and B 1/3. */
const overtaken = (to?: string) =>
  threeStocks(to).flat("C", 60, { from: "2021-02-02" }).flat("A", 200, { from: "2021-02-03" });

test("a review has its additions and deletions, and one-way turnover from the drifted weights", () => {
  const { sheet, idOf } = modelOf([dearest()], overtaken().build());
  const [starting, next] = sheet.reviews;
  expect(starting).toMatchObject({ status: "starting", universe: 3, changes: undefined });
  expect(starting.turnover).toBeUndefined();
  expect([next.changes!.added.map(idOf), next.changes!.deleted.map(idOf)]).toEqual([["C"], ["B"]]);
  // A falls from 2/3 to 1/2 and B from 1/3 to 0, which buys C's half.
  expect(next.turnover).toEqual({ fraction: expect.closeTo(0.5, 9), basis: "trades" });
  expect(sheet.history.rebalances.map(formatDay)).toEqual(["2021-02-04"]);
});

test("the same members still turn over by their drift, in the series' currency", () => {
  const market = threeStocks()
    .security("L", { exchange: "XLON", currency: "GBp", country: "GB", close: 4000 })
    .fx("GBP", "USD", 1.25)
    .flat("A", 300, { from: "2021-02-03" });
  // L is bought back from 1/4 to 1/2.
  const { sheet } = modelOf([dearest()], market.build());
  expect(sheet.reviews[1].turnover!.fraction).toBeCloseTo(0.25, 9);
});

test("a rebalance in steps is one review, marked on its first day", () => {
  const { sheet } = modelOf([dearest({ rules: { rebalanceSteps: () => 4 } })], overtaken().build());
  expect(sheet.reviews[1].turnover!.fraction).toBeCloseTo(0.5, 9);
  expect(sheet.history.rebalances.map(formatDay)).toEqual(["2021-02-04"]);
});

test("a selection that is not yet in force has no turnover and no mark", () => {
  const { sheet } = modelOf([dearest()], overtaken().build(), { to: parseDay("2021-02-03") });
  expect(sheet.reviews[1].status).toBe("pending");
  expect(sheet.reviews[1].turnover).toBeUndefined();
  expect(sheet.history.rebalances).toEqual([]);
});

test("without recorded trades, turnover is between the target weights", () => {
  const { sheet } = modelOf([dearest({ calculator: plainCalculator(() => 100) })], overtaken().build());
  expect(sheet.reviews[1].turnover).toEqual({ fraction: 0.5, basis: "targets" });
  expect(sheet.history.rebalances.map(formatDay)).toEqual(["2021-02-04"]);
});

const listed = overtaken()
  .security("D", { close: 900, name: "Damson", isin: "US0000000001" })
  .security("E", { close: null, name: "Elm" })
  .flat("E", 70, { from: "2021-02-08" })
  .members("eligible", ["A", "B", "C"]);
const { model, sheet } = modelOf([dearest({ needs: { lists: ["eligible"] } })], listed.build());

test.each([
  ["cedar", /In, added Cedar C.*Rank ?2 of 2.*Weight after capping ?50\.00%/],
  [
    " Birch ",
    /Out, deleted Birch B Dropped by the rule Price ?\. Value: 50\. To pass: the 2 highest, down to 60\./,
  ],
  ["us0000000001", /Out Damson D Outside the universe\. It was not on the list eligible/],
  ["elm", /Out Elm E Outside the universe\. It had no close on or before the selection day/],
  ["oak", /No security in the data matches “oak”/],
])("the search for %j tells why", (query, answer) => {
  expect(textOf(verdicts(query, sheet.reviews[1], model.securities))).toMatch(answer);
});

test("the search puts an exact id before the names that contain it", () => {
  const found = textOf(verdicts("d", sheet.reviews[1], model.securities)).match(/Alder|Cedar|Damson/g);
  expect(found).toEqual(["Damson", "Alder", "Cedar"]);
});

test("a review's page names the rule behind each deletion", () => {
  expect(textOf(review(sheet.reviews[1], model.securities))).toMatch(/Deletions \(1\).*Birch B ?Price/);
});

test("a replacement is an event with its reason, and the pending review shows the entrant", () => {
  const { config } = dearest();
  const register = (container) => container.register(MAINTAINER, { useValue: { replace: () => "C" } });
  const index = configureIndex({
    ...config,
    maintainer: { plugin: { ...config.plugin, id: "OTHER", register } },
  });
  const { model, sheet, idOf } = modelOf(
    [index],
    threeStocks().action("B", "2021-02-03", "delisting").build(),
  );
  const changes = model.events.filter(({ kind }) => kind === "change");
  expect(changes.map(({ title, detail }) => `${title}: ${detail}`).sort()).toEqual([
    "Addition: C replaces B (delisting), by the ranking of 2021-02-02.",
    "Revision: C replaces B (delisting) in the review of 2021-02-02.",
  ]);
  expect(sheet.reviews.map(({ members }) => members.map(({ security }) => idOf(security)))).toEqual([
    ["A", "B"],
    ["A", "C"],
  ]);
});

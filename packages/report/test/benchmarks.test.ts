import { expect, test } from "vitest";
import { hrefOf, routeOf } from "../src/page/routes.js";
import { dearest, modelOf, threeStocks } from "./support.js";

// A and B start at half each, so A's rise by a tenth makes 105 of 100, and 110 where A is alone.
const rising = () => threeStocks("2021-02-03").closes("A", { "2021-02-03": 110 });

test("a benchmark is held against the series of the same currency and kind of return", () => {
  const indices = [dearest({ id: "TOP", count: 1 }), dearest()];
  const { sheet } = modelOf(indices, rising().build(), { benchmark: "DEAR-N" });
  expect(sheet.benchmarks).toMatchObject([
    { name: "DEAR-N", role: "benchmark", index: "DEAR", against: "TOP-N" },
  ]);
  const { relative } = sheet.benchmarks[0];
  expect(relative!.ratios).toEqual([100, 100, 104.7619]);
  expect(relative!.relativeReturn).toBeCloseTo(110 / 105 - 1, 12);
  expect(relative!.trackingError).toBeCloseTo(Math.log(110 / 105) * Math.sqrt(126), 12);
});

test("a parent is a benchmark without being named", () => {
  const child = dearest({ id: "TOP", count: 1, needs: { parents: ["DEAR"] } });
  const { sheet } = modelOf([child, dearest()], rising().build());
  expect(sheet.benchmarks).toMatchObject([{ name: "DEAR", role: "parent", against: "TOP" }]);
});

test("a benchmark without a day in common has no figures, and an unknown one is refused", () => {
  const market = rising()
    .rows("levels", [{ date: "2021-01-04", series: "WORLD", level: 1 }])
    .build();
  expect(modelOf([dearest()], market, { benchmark: "WORLD" }).sheet.benchmarks[0].relative).toBeUndefined();
  expect(() => modelOf([dearest()], market, { benchmark: "WORLT" })).toThrow("Did you mean WORLD?");
});

test("sectors come from a field of the facts, and what has none is unclassified", () => {
  const market = threeStocks("2021-02-02").facts("A", { economy: "Timber" }).build();
  const sectorsBy = (sectorField?: string) =>
    modelOf([dearest()], market, { sectorField }).sheet.holdings!.sectors;
  expect(sectorsBy()).toEqual([]);
  expect(sectorsBy("economy")).toEqual([
    { name: "Timber", weight: 0.5 },
    { name: "Unclassified", weight: 0.5 },
  ]);
  expect(() => sectorsBy("econmy")).toThrow("Did you mean economy?");
});

test("any id and any search come back from a URL as they went in", () => {
  const route = { view: "reviews", index: "A-B?[x=1%]#/ é", query: { security: "a&b=c? +" } };
  expect(routeOf(hrefOf(route.view, route.index, route.query))).toEqual(route);
  expect(routeOf("#index-%E0").index).toBe("%E0");
});

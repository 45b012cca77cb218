import { checkPlugin } from "@indexwright/testkit";
import { expect, it } from "vitest";
import { maintenance, parseDay } from "../../src/index.js";
import { five, largest, MID_MONTH } from "../support/largest.js";

it("passes the checks for any plugin, with a parent, both kinds of review and a maintainer", () => {
  const reweighing = {
    selectionDay: parseDay("2021-03-19"),
    adjustmentDay: parseDay("2021-03-24"),
    reweighOnly: true,
  };
  const maintainer = maintenance({ replace: true, reweighAbove: 0.6 });
  const plugin = largest({
    parent: "BIG",
    size: 2,
    equal: true,
    maintainer,
    reviews: [MID_MONTH, reweighing],
    fixing: true,
  });
  const market = five()
    .action("B", "2021-03-04", "takeover", { price: 12 })
    .flat("A", 20, { from: "2021-03-08" })
    .action("C", "2021-03-12", "delisting")
    .decision("X", "2021-03-22", "remove", { id: "A" });
  const coverage = checkPlugin({ plugin, underlyings: [largest({ id: "BIG", size: 5 })] }, { market });
  expect(coverage.selections).toBe(3);
  expect(coverage.adjustments).toEqual(expect.arrayContaining(["addition", "reweighting", "remove"]));
});

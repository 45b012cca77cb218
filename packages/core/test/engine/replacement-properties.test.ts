import { runIndex, smallMarket } from "@indexwright/testkit";
import fc from "fast-check";
import { expect, it } from "vitest";
import { formatDay, maintenance, parseDay, weekdays } from "../../src/index.js";
import { largest } from "../support/largest.js";

const IDS = [..."ABCDEFGHIJKL"];
const DAYS = weekdays.between(parseDay("2021-03-01"), parseDay("2021-03-19")).map(formatDay);
const review = (selection: string, adjustment: string, reweighOnly = false) => ({
  selectionDay: parseDay(selection),
  adjustmentDay: parseDay(adjustment),
  reweighOnly,
});

it("keeps the number of members and, at still prices, the level, whenever members leave", () => {
  const day = fc.constantFrom(...DAYS);
  const leavers = fc.uniqueArray(fc.record({ day, isExit: fc.boolean(), rank: fc.nat(5) }), {
    selector: (each) => each.rank,
    maxLength: 5,
  });
  const plugin = (fixing: boolean) =>
    largest({
      size: 4,
      fixing,
      initialDivisor: 1e9,
      maintainer: maintenance({ replace: true }),
      reviews: [review("2021-03-04", "2021-03-09"), review("2021-03-11", "2021-03-16", true)],
    });
  const property = fc.property(
    leavers,
    fc.uniqueArray(day, { maxLength: 2 }),
    fc.boolean(),
    (leaving, disrupted, fixing) => {
      const market = smallMarket({ from: "2021-03-01", to: "2021-03-24" });
      IDS.forEach((id, at) => market.security(id, { facts: { shares_outstanding: 100 - at } }));
      for (const { day, isExit, rank } of leaving) {
        // Only the first four are sure to be held when the committee comes to them.
        if (isExit || rank > 3) market.action(IDS[rank], day, "delisting");
        else market.decision("X", day, "remove", { id: IDS[rank] });
      }
      for (const each of disrupted) market.decision("X", each, "disruption");
      const run = runIndex(plugin(fixing), market);
      expect(new Set(Object.values(run.levels()))).toEqual(new Set(["1000.00"]));
      for (const each of [...DAYS, "2021-03-24"])
        expect(Object.keys(run.holdings(each)), each).toHaveLength(4);
    },
  );
  fc.assert(property, { numRuns: 40 });
});

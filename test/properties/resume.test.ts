import { Engine } from "@indexwright/core";
import { seriesLevels } from "@indexwright/core/host";
import fc from "fast-check";
import { expect, it } from "vitest";
import { demoOptions, fewMarkets, fiveIndicesOn, fraction } from "./indices.js";

const stops = fc.uniqueArray(fraction, { minLength: 5, maxLength: 10 }).map((parts) => parts.sort());

it("stopping on any days and resuming from the saved state changes nothing", () => {
  fc.assert(
    fc.property(demoOptions, stops, (options, parts) => {
      const { tables, configure, marketOf } = fiveIndicesOn(options);
      const [market, otherMarket] = [marketOf(tables), marketOf(tables)];
      const published = [];
      for (const [position, index] of configure().entries()) {
        const expected = Array.from(
          new Engine(index, market.withLevels(published)).run(market.lastDay),
          ({ record }) => record,
        );
        const records = [];
        let saved;
        for (const part of [...parts, 1]) {
          const { day } = expected[Math.floor(part * (expected.length - 1))];
          const engine = new Engine(configure()[position], otherMarket.withLevels(published));
          for (const { record, state } of engine.run(day, saved && JSON.parse(saved))) {
            records.push(record);
            saved = JSON.stringify(state);
          }
        }
        expect(records).toEqual(expected);
        published.push(...expected.flatMap(seriesLevels));
      }
    }),
    fewMarkets,
  );
});

import { provide } from "@indexwright/core";
import { describe, expect, it } from "vitest";
import plugin, { RANKER, type Ranker } from "../src/index.js";
import { newYork, ranked, run } from "./support/market.js";

describe("another ranker", () => {
  const onlyB: Ranker = () => new Map([["blockchain", [{ id: "B", rank: 1 }]]]);
  const market = () => newYork().security(["A", "B"]);
  const wrapper: typeof plugin = {
    ...plugin,
    register(container, params) {
      plugin.register(container, params);
      container.register(RANKER, { useValue: onlyB });
    },
  };

  describe.each([
    ["a wrapping plugin", { plugin: wrapper }],
    ["the host", { services: [provide(RANKER, onlyB)] }],
  ])("from %s", (_, setup) => {
    it("needs no table of ranks", () => {
      expect(run(market(), { ranker: "provided" }, setup).weights()).toEqual({ B: 1 });
    });

    it("takes the place of the plugin's own", () => {
      expect(run(ranked(market(), ["A"]), {}, setup).weights()).toEqual({ B: 1 });
    });
  });

  it("is missed with a clear error", () => {
    expect(() => run(market(), { ranker: "provided" })).toThrow("nothing provides one");
  });
});

import { defineOverlay, overlayParams, parseDay, part, z } from "@indexwright/core";
import { expect, it } from "vitest";
import { market, run, series } from "./support/market.js";

const copy = defineOverlay({
  id: "COPY",
  name: "Its underlying",
  core: "^1.0.0",
  params: z.strictObject(overlayParams),
  move: ({ previous, change }) => ({ parts: [part("Return", [previous.level, change])] }),
});
const opening = (series, level) => ({ day: parseDay("2021-04-15"), books: [{ series, level }] });

it("is taken over in mid-month together with its underlying, whose past is in the levels table", () => {
  const underlyings = ["BUYJP", "BUYJP-USD"].map((id) => ({
    plugin: copy,
    id,
    params: { underlying: "S" },
    opening: opening(id, "1000"),
  }));
  const source = market().rows("levels", series("S", { "2021-04-15": 1000 }));
  const result = run(source, { opening: opening("BUYJPUH", "1015.70"), underlyings });
  // 1000 × 100/97. A hedge that opened afresh would give 1015.70 × 100/98.5 = 1031.17.
  expect(result.level("2021-04-30")).toBe("1030.93");
  expect(result.notes()).toEqual([]);
});

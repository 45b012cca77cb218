import { describe, expect, it } from "vitest";
import { findings, found, market } from "./support.js";

const DAY = "2021-06-15";
const PEERS = ["B", "C", "D", "E", "F"];

/** A goes from 100 to `close` on `volume` shares, against a usual 1,000. The others go from 100 to `peers`. */
function falling({ close, volume = 2000, peers = 100 }) {
  const small = market({ volume: 1000 }).security(PEERS);
  for (const id of PEERS) small.flat(id, peers, { from: DAY });
  return small.flat("A", close, { from: DAY }).closes("A", { [DAY]: { close, volume } });
}

describe("a fall by about half", () => {
  it.each([
    ["on a calm day", { close: 50 }],
    ["on a calm day with twice the usual value traded", { close: 50, volume: 4000 }],
    ["in a rout, where the stock falls with the market", { close: 44, peers: 88 }],
    ["in a rout, where the stock holds up", { close: 50, peers: 88 }],
    ["in a rout, where the stock falls further", { close: 40, peers: 88 }],
  ])("is a likely split %s", (_, day) => {
    expect(found(falling(day))).toEqual([`warning missing-split A ${DAY}`]);
  });

  it("is nothing in a rout that accounts for it", () => {
    // As a split, A would have gained 10% on a day on which the market lost 12%.
    expect(found(falling({ close: 55, peers: 88 }))).toEqual([]);
  });

  it("is a likely crash where much more is traded than usual", () => {
    // 47 × 6,000 over 100 × 1,000, and 50 × 10,000 over the same.
    expect(findings(falling({ close: 47, volume: 6000, peers: 92 }))).toMatchObject([
      {
        code: "price-jump",
        message: expect.stringContaining("2.8 times the usual value traded, as the market falls by 8%"),
      },
    ]);
    expect(findings(falling({ close: 50, volume: 10_000 }))).toMatchObject([
      { code: "price-jump", message: expect.stringContaining("a likely crash, with 5 times") },
    ]);
  });

  it("is not excused by a fault that all the closes share", () => {
    expect(found(falling({ close: 50, peers: 50 }))).toEqual(
      ["A", ...PEERS].map((id) => `warning missing-split ${id} ${DAY}`),
    );
  });
});

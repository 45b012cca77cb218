import { describe, expect, it } from "vitest";
import { march, runBasket } from "../support/basket.js";

const [DAY, NEXT] = ["2021-03-03", "2021-03-04"];
const deciding = (type, terms) => march().decision("X", DAY, type, terms);

describe("a decision", () => {
  it("to remove takes effect after the close", () => {
    const run = runBasket(deciding("remove", { id: "A" }).flat("B", 110, { from: NEXT }));
    expect([run.shares(DAY), run.shares(NEXT), run.level(NEXT)]).toEqual([
      { A: 10, B: 10 },
      { B: 10 },
      "2200.00",
    ]);
  });

  it("to remove at a price counts that price in the day's level", () => {
    const run = runBasket(deciding("remove", { id: "A", price: 25 }));
    // D = 1000/1250.
    expect([run.level(DAY), run.level(NEXT), run.divisor(NEXT)]).toEqual(["1250.00", "1250.00", "0.800000"]);
  });

  it("to replace moves the whole value, before a removal spreads its own", () => {
    const market = deciding("remove", { id: "B" })
      .security("C", { close: 40 })
      .decision("X", DAY, "replace", { id: "A", other_id: "C" });
    // 1000/40 = 25 shares, doubled by B's removal.
    expect(runBasket(market, { formula: "standard" }).shares(NEXT)).toEqual({ C: 50 });
  });

  it("to set a price holds for that day, and for the next morning's actions", () => {
    const market = deciding("set_price", { id: "A", price: 300 }).action("B", NEXT, "cash_dividend", {
      amount: 40,
    });
    const run = runBasket(market);
    // 400 of 4000.
    expect([run.level(DAY), run.divisor(NEXT), run.holdings(NEXT).A.price]).toEqual([
      "4000.00",
      "0.900000",
      "100",
    ]);
  });

  it("to adjust shares does so before the open, and leaves the divisor", () => {
    const run = runBasket(deciding("adjust_shares", { id: "A", ratio: 2 }).flat("A", 50, { from: DAY }));
    expect([run.level(DAY), run.divisor(DAY), run.shares(DAY).A]).toEqual(["2000.00", "1.000000", 20]);
  });

  it("to keep the composition skips the review", () => {
    const run = runBasket(march().decision("X", "2021-03-10", "keep_composition"), { later: { A: 1 } });
    expect(run.shares("2021-03-16")).toEqual({ A: 10, B: 10 });
  });

  it("to terminate ends the index after that close", () => {
    expect(Object.keys(runBasket(deciding("terminate")).levels())).toEqual(["2021-03-01", "2021-03-02", DAY]);
  });

  it("of a Saturday takes effect after Monday's close", () => {
    const run = runBasket(march().decision("X", "2021-03-06", "remove", { id: "A" }));
    expect([run.shares("2021-03-08"), run.shares("2021-03-09")]).toEqual([{ A: 10, B: 10 }, { B: 10 }]);
  });

  it.each([
    ["remove", { id: "C" }, /decisions row 1, C, 2021-03-03: .* neither holds it nor is about to/],
    ["set_price", { id: "C", price: 1 }, /neither holds it/],
    ["replace", { id: "A", other_id: "Z" }, /decisions row 1.*Z is not in the securities table/],
    ["replace", { id: "A", other_id: "C", price: 1 }, /takes no price/],
    ["keep_composition", {}, /not a selection day. The nearest are 2021-02-10 and 2021-03-10/],
    ["extend", {}, /calculator has no such decision/],
    ["remove", { id: "A", reason: "" }, /decisions row 1.*The reason is blank/],
    ["remove", { id: "A", approved_by: "" }, /decisions row 1.*The approved_by is blank/],
  ])("to %s %j is refused", (type, terms, message) => {
    expect(() => runBasket(deciding(type, terms).security("C"))).toThrow(message);
  });
});

describe("a disruption", () => {
  const splitting = () =>
    deciding("disruption")
      .action("A", DAY, "split", { ratio: 2 })
      .flat("A", 50, { from: DAY })
      .flat("B", 110, { from: DAY });

  it("has no level under skip, and its actions wait", () => {
    const run = runBasket(splitting(), { onDisruption: "skip" });
    expect([run.level(DAY), run.level(NEXT)]).toEqual([undefined, "2100.00"]);
    expect(run.adjustments(NEXT)).toMatchObject([{ id: "A", type: "split", after: "20" }]);
  });

  it("has an estimate otherwise, in which a waiting split does not halve its holding", () => {
    const run = runBasket(splitting());
    expect([run.level(DAY), run.status(DAY), run.level(NEXT), run.status(NEXT)]).toEqual([
      "2100.00",
      "estimated",
      "2100.00",
      "ok",
    ]);
  });

  it("of the adjustment day moves the rebalance to the next day's prices", () => {
    const market = march().decision("X", "2021-03-15", "disruption").flat("A", 200, { from: "2021-03-16" });
    const run = runBasket(market);
    expect([run.shares("2021-03-16"), run.shares("2021-03-17")]).toEqual([
      { A: 10, B: 10 },
      { A: 7.5, B: 15 },
    ]);
  });

  it("gives the committee a notice on the given day in a row", () => {
    const market = march();
    for (const day of ["02", "04", "05", "08", "09"]) market.decision("X", `2021-03-${day}`, "disruption");
    expect(runBasket(market, { disruptionNoticeDay: 3 }).notes()).toMatchObject([
      { date: "2021-03-08", kind: "notice" },
    ]);
  });
});

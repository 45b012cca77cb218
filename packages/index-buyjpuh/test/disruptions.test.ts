import { describe, expect, it } from "vitest";
import { market, run, series, statusOn } from "./support/market.js";

const withoutRates = (from, to = undefined) => market().fx("USD", "JPY", null, { from, to });

describe("missing rates", () => {
  it("leave five days without a level, with one warning", () => {
    const result = run(withoutRates("2021-04-05", "2021-04-09"));
    expect(Object.keys(result.levels()).slice(2, 4)).toEqual(["2021-04-02", "2021-04-12"]);
    // FFX = 98.2.
    expect([result.level("2021-04-12"), statusOn(result, "2021-04-12")]).toEqual(["1012.60", "ok"]);
    expect(result.notes()).toMatchObject([{ date: "2021-04-05", code: "missing-rates" }]);
  });

  it("leave the adjustment factor at that of the last calculated day", () => {
    const rising = market({ "2021-04-05": 2000 }, {}).fx("USD", "JPY", null, {
      from: "2021-04-05",
      to: "2021-04-09",
    });
    // AF is still 1 on 04-12. On 04-13 it is 2: 0.012598 + 2 × (100/98.2 − 100/98.3).
    expect(run(rising).levels()).toMatchObject({ "2021-04-12": "1012.60", "2021-04-13": "1014.67" });
  });

  it("are estimated from the sixth day, as the last spot plus the last forward points", () => {
    const result = run(market().fx("USD", "JPY", 110, { from: "2021-04-05", to: "2021-04-13" }));
    expect(result.level("2021-04-09")).toBeUndefined();
    // F = 110 − 3 and FFX = 110 − 3 × 18/30 = 108.2, so HI = 100/97 − 100/108.2.
    expect([result.level("2021-04-12"), statusOn(result, "2021-04-12")]).toEqual(["1106.71", "estimated"]);
    expect(statusOn(result, "2021-04-14")).toBe("ok");
  });

  it("put off the roll to the next day with a level", () => {
    const levels = run(withoutRates("2021-04-30", "2021-04-30")).levels();
    expect(levels["2021-04-30"]).toBeUndefined();
    // It closes at spot on 05-06, and opens at 100 − 3 × 25/31 = 97.580645. Then 1030.9278 × 100/97.580645.
    expect(levels).toMatchObject({ "2021-05-06": "1030.93", "2021-05-31": "1056.49" });
  });
});

it("gives an estimate on a day that the committee declares disrupted, and puts off the roll", () => {
  const result = run(market().decision("BUYJPUH", "2021-04-30", "disruption"));
  expect([result.level("2021-04-30"), statusOn(result, "2021-04-30")]).toEqual(["1030.93", "estimated"]);
  expect(result.level("2021-05-31")).toBe("1056.49");
});

// From 04-01, the twentieth following Tokyo trading day is 04-30, the 40th 06-02, the 60th 06-30 and the 80th 07-30.
describe.each([
  ["the rates", () => withoutRates("2021-04-01"), "USD/JPY spot or forward"],
  ["the underlying", () => market({ "2021-04-01": null }), "BUYJP or BUYJP-USD"],
])("a long time without %s", (_, outage, missing) => {
  const EXTENDED_ON = ["2021-04-30", "2021-06-02", "2021-06-30", "2021-07-30"];
  const extended = (times) =>
    EXTENDED_ON.slice(0, times).reduce(
      (source, date) => source.decision("BUYJPUH", date, "extend"),
      outage(),
    );

  it.each([
    [0, "2021-05-06", "an extend or a terminate"],
    [1, "2021-06-03", "an extend or a terminate"],
    [2, "2021-07-01", "an extend or a terminate"],
    [3, "2021-08-02", "record a terminate"],
  ])("with %i extensions stops on %s", (times, date, remedy) => {
    const message = new RegExp(`${date}: .*${missing}.*from 2021-04-01.*${remedy} decision`);
    expect(() => run(extended(times), {}, "2021-08-31")).toThrow(message);
  });

  it("cannot be extended a fourth time", () => {
    expect(() => run(extended(4), {}, "2021-08-31")).toThrow(/2021-07-30: .*3 extensions at most/);
  });

  it("ends without an error when the index is terminated", () => {
    const { records } = run(outage().decision("BUYJPUH", "2021-05-06", "terminate"));
    // The start, and 22 days.
    expect(records).toHaveLength(23);
  });
});

it("does not let an extension of one disruption cover the next", () => {
  const twice = withoutRates("2021-04-01", "2021-04-09")
    .decision("BUYJPUH", "2021-04-05", "extend")
    .fx("USD", "JPY", null, { from: "2021-06-01" });
  expect(() => run(twice, {}, "2021-08-31")).toThrow(/2021-06-30: .*from 2021-06-01/);
});

it("warns of an extension when nothing is disrupted", () => {
  const notes = run(market().decision("BUYJPUH", "2021-04-15", "extend")).notes();
  expect(notes).toMatchObject([{ date: "2021-04-15", code: "nothing-to-extend" }]);
});

describe("a successor", () => {
  // The old underlying ends on 04-15, at 1000. The new one is then at 50 in JPY and 40 in USD.
  const withNew = () =>
    market({ "2021-04-16": null })
      .rows("levels", series("NEW", { "2021-04-15": 50, "2021-04-28": 100 }))
      .rows("levels", series("NEW-USD", { "2021-04-15": 40, "2021-04-16": 44 }));
  const decided = (date) =>
    withNew().decision("BUYJPUH", date, "successor", { id: "NEW", other_id: "NEW-USD" });

  it("is chained at the close of the decision's date", () => {
    expect(run(decided("2021-04-15")).levels()).toMatchObject({
      "2021-04-15": "1015.70",
      // 44/40 + 100/97 − 100/98.6.
      "2021-04-16": "1116.73",
      // The last day counts twice, as AF = 100/50: 1.1 + 0.030928 + (100/99.8 − 1).
      "2021-04-30": "1132.93",
    });
  });

  it("goes on from the old one's last level after a gap", () => {
    const result = run(decided("2021-04-20"));
    // Chained at 44, so only the hedge has moved: 100/97 − 100/99.1.
    expect([result.level("2021-04-20"), result.level("2021-04-21")]).toEqual([undefined, "1021.85"]);
    expect(result.notes()).toMatchObject([{ date: "2021-04-16", code: "no-underlying" }]);
  });

  it("is the underlying of an index that starts after the decision", () => {
    expect(run(decided("2021-04-15"), { start: "2021-04-30" }).level("2021-05-31")).toBe("1030.93");
  });

  it("needs a level by the decision's date", () => {
    expect(() => run(decided("2021-04-14"))).toThrow("the series NEW has no level by 2021-04-14");
  });

  it("is the only way to switch the underlying", () => {
    const setup = { start: "2021-03-31", changes: [{ from: "2021-04-16", params: { underlying: "NEW" } }] };
    expect(() => run(withNew(), setup)).toThrow(/2021-04-16: .*Record a successor decision/);
  });
});

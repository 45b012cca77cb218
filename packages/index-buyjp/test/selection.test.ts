import { describe, expect, it } from "vitest";
import { announce, announcing, ruleThatDropped, run, SHARES, tokyo } from "./support/market.js";

const first = (market, params = {}) => run(market, { params }, "2020-08-07");
const ratios = ({ members }) => Object.fromEntries(members.map(({ id, score }) => [id, score]));
const near = (values) =>
  Object.fromEntries(Object.entries(values).map(([id, value]) => [id, expect.closeTo(value, 12)]));

/** N01, N02 and so on, each with a value for its number. */
function numbered(prefix, count, valueOf) {
  const numbers = Array.from({ length: count }, (_, at) => at + 1);
  return Object.fromEntries(numbers.map((n) => [prefix + String(n).padStart(2, "0"), valueOf(n)]));
}

describe("the buyback ratio", () => {
  it("sums what was announced after the last selection day, up to and including this one", () => {
    const market = announcing({ A: 2 });
    announce(market, "2020-05-29", { A: 50 });
    announce(market, "2020-07-31", { A: 4 });
    announce(market, "2020-08-03", { A: 50 });
    // (2 + 4) / 200.
    expect(ratios(first(market).selection())).toEqual(near({ A: 0.03 }));
  });

  it("counts two programmes of one day", () => {
    const market = announce(announcing({ A: 2 }), "2020-07-01", { A: 6 });
    expect(ratios(first(market).selection())).toEqual(near({ A: 0.04 }));
  });

  it("divides by the shares outstanding at the period's beginning", () => {
    const market = announcing({ A: 2 }).facts("A", { shares_outstanding: 2 * SHARES }, "2020-06-01");
    expect(ratios(first(market).selection())).toEqual(near({ A: 0.01 }));
  });

  it("follows a company through a rename", () => {
    const from = "2020-07-15";
    const market = announcing({ A: 2 })
      .security("NEW", { close: null })
      .action("A", from, "rename", { other_id: "NEW", ratio: 2 })
      .flat("A", null, { from })
      .flat("NEW", 500, { from });
    announce(market, "2020-07-20", { NEW: 8 });
    // 2 / 200 + 8 / 400.
    expect(ratios(first(market).selection())).toEqual(near({ NEW: 0.03 }));
  });

  it("restates those shares for a split up to each announcement", () => {
    const market = announcing({ A: 2 })
      .action("A", "2020-07-15", "split", { ratio: 2 })
      .flat("A", 500, { from: "2020-07-15" });
    announce(market, "2020-07-15", { A: 8 });
    // 2 / 200 + 8 / 400.
    expect(ratios(first(market).selection())).toEqual(near({ A: 0.03 }));
  });
});

describe("the selection pool", () => {
  const market = announcing({ A: 2 })
    // 100m shares × ¥1000 and 300,000 × ¥1000 are the limits themselves.
    .security("AT-LIMITS", { volume: 300_000, facts: { shares_outstanding: 100e6 } })
    .security("SMALL", { facts: { shares_outstanding: 100e6 - 1 } })
    .security("THIN", { volume: 299_999 })
    .security("FOREIGN", { country: "KY" })
    .security("ABROAD", { exchange: "XNYS" })
    .security("NOWHERE", { exchange: "XXXX" })
    .security("SILENT")
    .security("LATE", { facts: { shares_outstanding: undefined } })
    .facts("LATE", { shares_outstanding: SHARES }, "2020-06-01");
  announce(market, "2020-07-01", {
    "AT-LIMITS": 2,
    SMALL: 2,
    THIN: 2,
    FOREIGN: 2,
    ABROAD: 2,
    LATE: 2,
    TYPO: 2,
    NOWHERE: 2,
  });
  const result = first(market);

  it.each([
    ["AT-LIMITS", undefined],
    ["SMALL", "Full market capitalisation (JPY)"],
    ["THIN", "3-month ADV (JPY)"],
    ["FOREIGN", "Domicile"],
    ["ABROAD", "Listing country"],
    ["SILENT", "Stock buyback"],
    ["LATE", "Shares outstanding"],
  ])("drops %s at the rule %s", (id, rule) => {
    expect(ruleThatDropped(result.selection(), id)).toBe(rule);
  });

  it.each([
    ["unknown-id", "TYPO"],
    ["unknown-country", "NOWHERE"],
  ])("warns of an announcement with an %s", (code, id) => {
    expect(result.notes().find((note) => note.code === code).message).toContain(id);
  });

  it("gives its 25 highest ratios, and a tie to the larger company", () => {
    const large = announcing({ ...numbered("N", 24, (n) => 30 - n), A: 2, Z: 2 }).flat("Z", 1001);
    const ids = Object.keys(first(large).weights());
    expect([ids.length, ids[0], ids.at(-1)]).toEqual([25, "N01", "Z"]);
  });
});

describe("the top-up to 15", () => {
  // July: OLD01 to OLD16 at 8%, 7.5% … 0.5%. September: twelve new names and OLD01, all at 1%.
  function market() {
    const fresh = numbered("NEW", 12, () => 2);
    const old = numbered("OLD", 16, (n) => 17 - n);
    const both = announcing(old, tokyo("2020-04-01", "2020-11-30")).security(Object.keys(fresh));
    return announce(both, "2020-09-01", { ...fresh, OLD01: 2 });
  }
  const kept = (selection) => ratios({ members: selection.members.slice(13) });

  it("keeps the previous selection's best, weighted by the ratio that they had", () => {
    const result = run(market(), { params: { cap: 1 } }, "2020-09-30");
    expect(kept(result.selection())).toEqual(near({ OLD02: 0.075, OLD03: 0.07 }));
    // 7.5 / (13 × 1 + 7.5 + 7).
    expect(result.weights().OLD02).toBeCloseTo(7.5 / 27.5, 12);
  });

  it("passes over one that is now too small, too thin or gone", () => {
    const changed = market()
      .facts("OLD02", { shares_outstanding: 50e6 }, "2020-09-01")
      .flat("OLD03", { close: 1000, volume: 0 }, { from: "2020-07-20" })
      .action("OLD04", "2020-09-15", "delisting");
    expect(kept(run(changed, {}, "2020-09-30").selection())).toEqual(near({ OLD05: 0.06, OLD06: 0.055 }));
  });

  it("carries the old ratio into a later top-up", () => {
    // Nobody announces for November. OLD01's ratio is now its September one.
    const later = ratios(run(market()).selection("2020-11-30"));
    expect(Object.keys(later)).toHaveLength(15);
    expect(later).toMatchObject(near({ OLD02: 0.075, OLD03: 0.07, OLD01: 0.01 }));
  });

  it("warns only if it falls short", () => {
    expect(run(market(), {}, "2020-09-30").notes()).toEqual([]);
    expect(first(announcing(numbered("N", 14, (n) => n))).notes()).toMatchObject([
      { code: "short-selection", message: expect.stringContaining("14 of at least 15") },
    ]);
  });

  it("never goes past the most components", () => {
    const { members } = run(market(), { params: { maxComponents: 10 } }, "2020-09-30").selection();
    expect(members).toHaveLength(10);
  });
});

describe("the weights", () => {
  it("are capped at 10% again and again", () => {
    // Of 100: A has 40 and is capped. B would then get 90% × 10/60 = 15%, and is capped. Ten share the last 80%.
    const weights = first(announcing({ A: 40, B: 10, ...numbered("N", 10, () => 5) })).weights();
    expect(weights).toEqual(near({ A: 0.1, B: 0.1, ...numbered("N", 10, () => 0.08) }));
  });

  it("are all at the cap with ten names, and need no warning about it", () => {
    const result = first(announcing(numbered("N", 10, (n) => n)));
    expect(result.weights()).toEqual(near(numbered("N", 10, () => 0.1)));
    expect(result.notes().map(({ code }) => code)).toEqual(["short-selection"]);
  });

  it("share what is left by ratio with fewer, with a warning", () => {
    const result = first(announcing({ A: 4, B: 3, C: 2, D: 1 }));
    // 10% each, and 60% × 4/10, 3/10, 2/10, 1/10.
    expect(result.weights()).toEqual(near({ A: 0.34, B: 0.28, C: 0.22, D: 0.16 }));
    expect(result.notes()).toMatchObject([
      { code: "short-selection" },
      { kind: "warning", code: "too-few-components" },
    ]);
  });
});

describe("a selection with no names", () => {
  const market = () => announcing({ A: 2 }).facts("A", { shares_outstanding: 1e6 }, "2020-09-01");

  it("is an error that names the day and the decision", () => {
    expect(() => run(market())).toThrow(/BUYJP.*2020-09-30: No security is selected.*keep_composition/);
  });

  it("is skipped by that decision", () => {
    const result = run(market().decision("BUYJP", "2020-09-30", "keep_composition"));
    expect(Object.keys(result.holdings("2020-10-30"))).toEqual(["A"]);
  });
});

import { describe, expect, it } from "vitest";
import { findings, found, market } from "./support.js";

const DAY = "2021-06-15";

describe("closes after an exit", () => {
  it("are reported from the ex-date itself", () => {
    const small = market().flat("A", null, { from: "2021-06-16" }).action("A", DAY, "takeover");
    expect(found(small)).toEqual([`warning closes-after-exit A ${DAY}`]);
    expect(found(small.closes("A", { [DAY]: null }))).toEqual([]);
  });

  it("are usual for a while after an insolvency, but not after the delisting that follows", () => {
    const small = market().action("A", DAY, "insolvency");
    expect(found(small)).toEqual([]);
    expect(found(small.action("A", "2021-09-01", "delisting"))).toEqual([
      "warning closes-after-exit A 2021-09-01",
    ]);
    expect(found(market().action("A", "2020-12-01", "insolvency"))).toEqual([
      "warning closes-after-exit A 2021-01-04",
    ]);
  });
});

describe("a rename", () => {
  /** A ends at 100, and B begins at 50. */
  const renamed = (terms = {}, next = {}) =>
    market()
      .flat("A", null, { from: DAY })
      .security("B", { close: 50, ...next })
      .flat("B", null, { to: "2021-06-14" })
      .action("A", DAY, "rename", { other_id: "B", ratio: 2, ...terms });

  it("explains why one id's closes stop, in any currency", () => {
    expect(found(renamed())).toEqual([]);
    // 100 dollars are 50 euros.
    expect(found(renamed({ ratio: 1 }, { currency: "EUR" }).fx("EUR", "USD", 2))).toEqual([]);
  });

  it("is reported if a holding would jump across it", () => {
    expect(findings(renamed({ ratio: 1 }))).toMatchObject([
      { code: "rename-jump", id: "A", message: expect.stringContaining("falls by 50%") },
    ]);
  });

  it("leaves no close unused in silence", () => {
    expect(
      found(
        renamed()
          .closes("A", { [DAY]: 100 })
          .closes("B", { "2021-06-14": 50 }),
      ),
    ).toEqual([`warning closes-across-rename A ${DAY}`, "warning closes-across-rename B 2021-06-14"]);
  });

  it("loses no row of the old id, where all the closes stand under the new one", () => {
    const small = () =>
      market().security("OLD", { close: null }).action("OLD", DAY, "rename", { other_id: "A" });
    expect(found(small())).toEqual([]);
    expect(findings(small().action("OLD", "2021-03-01", "cash_dividend", { amount: 1 }))).toMatchObject([
      { severity: "error", code: "rename-conflict", remedy: expect.stringContaining("Write A") },
    ]);
    expect(findings(small().members("large", ["OLD"]))).toMatchObject([{ code: "no-prices", id: "OLD" }]);
  });

  it("that another action contradicts does not stop the check", () => {
    expect(found(renamed().action("A", "2021-07-01", "split", { ratio: 3 }))).toEqual([
      "error rename-conflict A 2021-07-01",
    ]);
  });
});

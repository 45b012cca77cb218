import { Decimal, round } from "../src/index.js";
import { describe, expect, it } from "vitest";

describe("rounding", () => {
  it.each([
    [1.005, 2, "1.01"],
    [1.0049999999, 2, "1"],
    [2.675, 2, "2.68"],
    [2.5, 0, "3"],
    [-1.005, 2, "-1.01"],
    [0.0000005, 6, "0.000001"],
    [1.005, undefined, "1.005"],
  ])("takes %d at %s places to %s", (value, places, rounded) => {
    expect(round(new Decimal(value), places).toString()).toBe(rounded);
  });

  it("sees the 1.005 that a division left just short", () => {
    const level = new Decimal(1).div(3).times(3).minus(1).plus("0.005").times(201);
    expect(level.lt("1.005")).toBe(true);
    expect(round(level, 2).toString()).toBe("1.01");
  });

  it("does not lift a value that is really short of the half", () => {
    expect(round(new Decimal("1.005").minus("1e-30"), 2).toString()).toBe("1");
  });
});

describe("a decimal", () => {
  it("is never printed with an exponent", () => {
    expect(new Decimal(1e-9).toString()).toBe("0.000000001");
    expect(new Decimal(1e21).toString()).toBe(`1${"0".repeat(21)}`);
  });
});

import { checkPlugin, runIndex } from "@indexwright/testkit";
import { expect, it } from "vitest";
import plugin from "../src/index.js";

const levels = Object.entries({ "2024-02-02": 200, "2024-02-05": 210, "2024-02-06": 189 }).map(
  ([date, level]) => ({ series: "U", date, level }),
);
const rate = (date, rate) => ({ name: "CASH", date, rate });
// 0.01% a day over the weekend. Monday's rate counts only from Monday to Tuesday.
const rates = [rate("2024-02-02", 0.036), rate("2024-02-05", -0.36)];
const setup = (params) => ({ plugin, params: { underlying: "U", rate: "CASH", ...params } });

it.each([
  // 1 + 0.1 − 0.0003 − 0.0006
  [{ leverage: 2, cost: 0.072 }, "109.91"],
  // 1 − 0.05 + 2 × 0.0003
  [{ leverage: -1 }, "95.06"],
  // 1 − 0.1 + 3 × 0.0003 − 2 × 0.0006
  [{ leverage: -2, cost: 0.072 }, "89.97"],
  // 1 − 0.05 + 0.0003
  [{ leverage: -1, cash: 1 }, "95.03"],
  // 1 + 0.025 + 0.00015, with nothing borrowed
  [{ leverage: 0.5, cost: 0.072 }, "102.52"],
  [{ leverage: 3, rate: undefined }, "115.00"],
])("with %j it is at %s after a rise of 5%% over a weekend", (params, level) => {
  expect(runIndex(setup(params), { levels, rates }).level("2024-02-05")).toBe(level);
});

it("earns on what it borrows at a negative rate", () => {
  // 109.97 × (1 − 0.2 + 0.001)
  expect(runIndex(setup({ leverage: 2 }), { levels, rates }).level("2024-02-06")).toBe("88.09");
});

it("starts when the rate does, and refuses an earlier start or an unknown rate", () => {
  const late = { levels, rates: rates.slice(1) };
  expect(runIndex(setup({ leverage: 2 }), late).levels()).toEqual({
    "2024-02-05": "100.00",
    "2024-02-06": "80.10",
  });
  expect(() => runIndex({ ...setup({ leverage: 2 }), start: "2024-02-02" }, late)).toThrow(
    /CASH has no value on or before 2024-02-02.*start: 2024-02-05/,
  );
  expect(() => runIndex(setup({ leverage: 2, rate: "CAHS" }), late)).toThrow("The nearest that does is CASH");
});

it("warns that it waited for the rate, and refuses one that comes too late for any return", () => {
  const from = (date) => runIndex(setup({ leverage: 2 }), { levels, rates: [rate(date, 0.01)] });
  expect(from("2024-02-05").notes()).toMatchObject([{ code: "late-start", date: "2024-02-05" }]);
  expect(() => from("2024-02-06")).toThrow("CASH has no value on or before 2024-02-05");
});

it("warns once of a rate that is over a week old", () => {
  const notes = (date) => runIndex(setup({ leverage: 2 }), { levels, rates: [rate(date, 0.01)] }).notes();
  expect(notes("2024-01-29")).toEqual([]);
  expect(notes("2024-01-25")).toMatchObject([{ code: "stale-rate", date: "2024-02-05" }]);
});

it("passes the checks for any plugin", () => {
  expect(checkPlugin(setup({ leverage: 2 }), { market: { levels, rates } }).days).toBe(3);
});

import { formatDay, parseDay, weekdays } from "@indexwright/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { sqliteStore } from "./support/databases.js";
import {
  ALPHA,
  AUTHORITY,
  backtest,
  load,
  market,
  production,
  publishTo,
  recordsIn,
  restate,
  TWICE,
  withdraw,
} from "./support/world.js";

const BOTH = [ALPHA, TWICE];
/** Around a selection on the 12th, the launch on the 15th and a rebalance on the 19th. */
const DAYS = Array.from({ length: 18 }, (_, at) => formatDay(weekdays.shift(parseDay("2021-03-01"), at)));
const date = fc.constantFrom(...DAYS);
const fault = fc.record({ date: fc.constantFrom(...DAYS.slice(1)), isDividend: fc.boolean() });
const step = fc.oneof(
  { weight: 3, arbitrary: fc.record({ command: fc.constant("publish"), date }) },
  { weight: 3, arbitrary: fc.record({ command: fc.constant("forward"), fault }) },
  { weight: 1, arbitrary: fc.record({ command: fc.constant("restate"), fault }) },
  { weight: 1, arbitrary: fc.record({ command: fc.constant("restate from"), date }) },
  { weight: 2, arbitrary: fc.record({ command: fc.constant("withdraw"), date }) },
);

it("publishes each new day as a fresh run has it, after corrections and withdrawals in any order", async () => {
  const property = fc.asyncProperty(
    fc.array(fc.noBias(step), { minLength: 7, maxLength: 7 }),
    async (steps) => {
      const { ledger } = await sqliteStore();
      const faults = new Map<string, { date: string; isDividend: boolean }>();
      const data = () =>
        [...faults.values()].reduce(
          (each, { date, isDividend }) =>
            isDividend
              ? each.action("A", date, "cash_dividend", { amount: 5 })
              : each.closes("A", { [date]: 110 }),
          market("2021-03-31"),
        );
      await publishTo(ledger, DAYS[12], data(), BOTH);
      const moments = [];
      for (const { command, date, fault } of [...steps, { command: "publish", date: "2021-03-26" }]) {
        const before = await recordsIn(ledger);
        moments.push({ ...(await ledger.head()), levels: await (await ledger.read(load)).levels("TWICE") });
        // A fault that comes twice is undone.
        if (fault && !faults.delete(JSON.stringify(fault))) faults.set(JSON.stringify(fault), fault);
        const day = date && parseDay(date);
        const fresh = backtest(production(data(), BOTH), "2021-03-26");
        const freshOf = ({ index, day }) => fresh.find((each) => each.index === index && each.day === day);
        const isOld = ({ index, day }) => before.some((each) => each.index === index && each.day === day);

        if (command === "publish") {
          const publications = await publishTo(ledger, date, data(), BOTH);
          expect(publications.map(({ failure }) => failure)).toEqual([undefined, undefined]);
          const after = await recordsIn(ledger);
          expect(after.filter(isOld)).toEqual(before);
          expect(after.filter((each) => !isOld(each))).toEqual(
            fresh.filter((each) => each.day <= day && !isOld(each)),
          );
        } else if (command === "withdraw") {
          if (before.some((each) => each.day >= day)) await withdraw(ledger, date);
          expect(await recordsIn(ledger)).toEqual(before.filter((each) => each.day < day));
        } else {
          const corrections = await restate(ledger, data(), BOTH, {
            forward: command === "forward",
            from: day,
          });
          const fromOf = (id: string) =>
            day ?? corrections.find(({ index }) => index === id).restatement?.from ?? Infinity;
          expect(await recordsIn(ledger)).toEqual(
            before.map((each) => (each.day >= fromOf(each.index) ? freshOf(each) : each)),
          );
        }
      }
      await ledger.verify({ load });
      for (const { entry, levels } of moments)
        expect(await (await ledger.read(load, String(entry))).levels("TWICE")).toEqual(levels);
      for await (const { levels, explanations } of (await ledger.read(load)).explainedRecords("ALPHA"))
        expect(Number(explanations[0].level)).toBeCloseTo(Number(levels[0].level), 1);
    },
  );
  await fc.assert(property, { numRuns: 8, endOnFailure: true });
});

it("lists what has happened to an index, with the reasons", async () => {
  const { ledger } = await sqliteStore();
  const planned = { ...ALPHA, changes: [{ from: "2021-04-01", params: { dearest: 2 } }] };
  await publishTo(ledger, "2021-03-05", market("2021-03-05"), [planned]);
  const allowIncomplete = { reason: "No closes", author: "Operator" };
  await ledger.publish(production(market("2021-03-05"), [planned]), {
    to: parseDay("2021-03-08"),
    allowIncomplete,
  });
  await withdraw(ledger, "2021-03-08");
  expect(await (await ledger.read(load)).overrides("ALPHA")).toEqual([]);
  await restate(ledger, market(), [{ ...planned, start: "2021-03-02" }]);
  expect(await (await ledger.read(load)).history("ALPHA")).toMatchObject([
    { kind: "method", from: parseDay("2021-04-01"), changes: [expect.stringContaining('"dearest":2')] },
    { kind: "override", from: parseDay("2021-03-08"), ...allowIncomplete },
    { kind: "withdrawal", from: parseDay("2021-03-08"), ...AUTHORITY },
    { kind: "method", changes: ["start was absent, is now 2021-03-02"], ...AUTHORITY },
    { kind: "restatement", from: parseDay("2021-03-01"), ...AUTHORITY },
  ]);
});

import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { dayOf, Exchanges, formatDay, weekdays } from "../src/index.js";
import { describe, expect, it } from "vitest";

const reference = process.env.INDEXWRIGHT_REFERENCE;
const folder = join(reference ?? "", "data", "calendars");
const lists = reference ? readdirSync(folder).filter((file) => file.endsWith(".csv")) : [];

describe.skipIf(!reference)("the reference lists of closures and early closes", () => {
  it("cover every built-in exchange but Nasdaq", () => {
    expect(lists).toHaveLength(17);
  });

  it.each(lists)("agree with %s on every weekday", (file) => {
    const listed = readFileSync(join(folder, file), "utf8").trim().split(/\r?\n/).slice(1);
    const [firstYear, lastYear] = [listed[0], listed.at(-1)].map((row) => Number(row.slice(0, 4)));
    const exchanges = new Exchanges();
    const calculated = weekdays
      .between(dayOf(firstYear, 1, 0), dayOf(lastYear, 12, 31))
      .map((day) => `${formatDay(day)},${exchanges.status(basename(file, ".csv"), day)}`)
      .filter((row) => !row.endsWith(",open"));
    expect(calculated).toEqual(listed);
  });
});

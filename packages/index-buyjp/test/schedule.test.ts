import { Exchanges, formatDay, parseDay } from "@indexwright/core";
import { expect, it } from "vitest";
import plugin from "../src/index.js";

const schedule = plugin.schedule(plugin.params.parse({}), new Exchanges());

it.each([
  // Five Tokyo trading days after the last one of every other month.
  ["2008-11-01", "2008-11-28", "2008-12-05"],
  ["2020-02-01", "2020-03-31", "2020-04-07"],
  // The 30th and 31st are a weekend.
  ["2020-04-01", "2020-05-29", "2020-06-05"],
  // The exchange was down on 10-01, so the five days are 10-02 and 10-05 to 10-08.
  ["2020-08-01", "2020-09-30", "2020-10-08"],
])("after %s selects on %s and adjusts on %s", (after, ...days) => {
  const { selectionDay, adjustmentDay } = schedule.after(parseDay(after));
  expect([selectionDay, adjustmentDay].map(formatDay)).toEqual(days);
});

import { Exchanges, formatDay, parseDay } from "@indexwright/core";
import { expect, it } from "vitest";
import plugin from "../src/index.js";

function reviewAfter(date, params = {}, overrides = []) {
  const review = plugin.schedule(plugin.params.parse(params), new Exchanges(overrides)).after(parseDay(date));
  return `${formatDay(review.selectionDay)} for ${formatDay(review.adjustmentDay)}`;
}

it("adjusts in December as printed, or in November, which the start date fits", () => {
  const quarterly = { adjustmentMonths: [2, 5, 8, 11] };
  expect(reviewAfter("2005-09-01")).toBe("2005-11-23 for 2005-12-07");
  expect(reviewAfter("2005-09-01", quarterly)).toMatch("for 2005-11-02");
});

it("waits for a full day of all eight exchanges, and counts back in Stuttgart's days", () => {
  // Zurich is closed on 1 August.
  expect(reviewAfter("2018-06-01")).toBe("2018-07-19 for 2018-08-02");
  // Stuttgart is closed on 1 May, Easter Monday and Good Friday.
  expect(reviewAfter("2019-03-01")).toBe("2019-04-15 for 2019-05-02");
});

it("waits for an exchange that is added", () => {
  // Tokyo is closed from 3 to 5 May.
  expect(reviewAfter("2017-03-01")).toMatch("for 2017-05-03");
  expect(reviewAfter("2017-03-01", { exchanges: ["XPAR", "XTKS"] })).toMatch("for 2017-05-08");
});

it("gives the first live adjustment its printed date only if Stockholm's half day counts as full", () => {
  const fullDay = { exchange: "XSTO", date: parseDay("2016-05-04"), status: "open" };
  expect(reviewAfter("2016-03-01")).toMatch("for 2016-05-06");
  expect(reviewAfter("2016-03-01", {}, [fullDay])).toMatch("for 2016-05-04");
});

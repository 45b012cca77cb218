import japaneseHolidays from "japanese-holidays";
import { weekdays } from "../calendar.js";
import { dayOf } from "../day.js";
import { lastWeekdayBy } from "../rules/dates.js";
import type { ExchangeRules } from "../rules/holiday.js";
import { newYearsEve } from "./common.js";

export const tokyo: ExchangeRules = {
  firstYear: 1999,
  // Two holidays fall on the equinoxes, whose dates come from an approximation.
  lastYear: 2099,
  holidays: [
    {
      name: "National holidays",
      on: (year) => japaneseHolidays.getHolidaysOf(year).map(({ month, date }) => dayOf(year, month, date)),
    },
    { name: "New Year holidays", on: (year) => [dayOf(year, 1, 2), dayOf(year, 1, 3)] },
    newYearsEve,
  ],
  // A closure, not a disruption: schedules do not count it as a trading day.
  closures: { "2020-10-01": "Failure of the trading system" },
  earlyCloses: [
    {
      name: "First trading day of the year",
      on: (year) => weekdays.onOrAfter(dayOf(year, 1, 4)),
      until: 2009,
    },
    { name: "Last trading day of the year", on: lastWeekdayBy(12, 30), until: 2008 },
  ],
};

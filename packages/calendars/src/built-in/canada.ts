import { firstFrom, fixed, nthOf } from "../rules/dates.js";
import type { ExchangeRules } from "../rules/holiday.js";
import { nextWeekday } from "../rules/make-up.js";
import { MONDAY } from "../schedule.js";
import { christmasEve, commonwealthHolidays } from "./common.js";

export const toronto: ExchangeRules = {
  firstYear: 1999,
  holidays: [
    ...commonwealthHolidays,
    { name: "Family Day", on: nthOf(2, MONDAY, 3), from: 2008 },
    { name: "Victoria Day", on: firstFrom(5, 18, MONDAY) },
    { name: "Canada Day", on: fixed(7, 1), makeUp: nextWeekday },
    { name: "Civic Holiday", on: nthOf(8, MONDAY, 1) },
    { name: "Labour Day", on: nthOf(9, MONDAY, 1) },
    { name: "Thanksgiving", on: nthOf(10, MONDAY, 2) },
  ],
  closures: {
    "2001-09-11": "September 11 attacks",
    "2001-09-12": "September 11 attacks",
  },
  earlyCloses: [{ ...christmasEve, from: 2010 }],
};

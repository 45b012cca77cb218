import { fixed, nthOf, offset } from "../rules/dates.js";
import type { ExchangeRules } from "../rules/holiday.js";
import { nearestWeekday, sundayToMonday } from "../rules/make-up.js";
import { MONDAY, THURSDAY } from "../schedule.js";
import { christmasDay, christmasEve, goodFriday, newYearsDay } from "./common.js";

const thanksgiving = nthOf(11, THURSDAY, 4);

/** The New York Stock Exchange and Nasdaq keep the same days. */
export const newYork: ExchangeRules = {
  firstYear: 1999,
  holidays: [
    // The Friday before a Saturday's New Year ends the accounting year, so it stays open.
    { ...newYearsDay, makeUp: sundayToMonday },
    { name: "Martin Luther King Jr. Day", on: nthOf(1, MONDAY, 3) },
    { name: "Washington's Birthday", on: nthOf(2, MONDAY, 3) },
    goodFriday,
    { name: "Memorial Day", on: nthOf(5, MONDAY, -1) },
    { name: "Juneteenth", on: fixed(6, 19), from: 2022, makeUp: nearestWeekday },
    { name: "Independence Day", on: fixed(7, 4), makeUp: nearestWeekday },
    { name: "Labor Day", on: nthOf(9, MONDAY, 1) },
    { name: "Thanksgiving", on: thanksgiving },
    { ...christmasDay, makeUp: nearestWeekday },
  ],
  closures: {
    "2001-09-11": "September 11 attacks",
    "2001-09-12": "September 11 attacks",
    "2001-09-13": "September 11 attacks",
    "2001-09-14": "September 11 attacks",
    "2004-06-11": "Mourning for Ronald Reagan",
    "2007-01-02": "Mourning for Gerald Ford",
    "2012-10-29": "Hurricane Sandy",
    "2012-10-30": "Hurricane Sandy",
    "2018-12-05": "Mourning for George H. W. Bush",
    "2025-01-09": "Mourning for Jimmy Carter",
  },
  earlyCloses: [
    { name: "Eve of Independence Day", on: fixed(7, 3), except: [2002] },
    { name: "Day after Thanksgiving", on: offset(thanksgiving, 1) },
    christmasEve,
  ],
  oneOffEarlyCloses: {
    "1999-12-31": "Year 2000 changeover",
    "2002-07-05": "Friday after Independence Day",
    "2003-12-26": "Friday after Christmas",
  },
};

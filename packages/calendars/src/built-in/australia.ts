import { fixed, nthOf } from "../rules/dates.js";
import type { ExchangeRules } from "../rules/holiday.js";
import { nextWeekday } from "../rules/make-up.js";
import { MONDAY } from "../schedule.js";
import {
  commonwealthHolidays,
  easterMonday,
  lastWeekdayBeforeChristmas,
  lastWeekdayOfYear,
} from "./common.js";

export const sydney: ExchangeRules = {
  firstYear: 1999,
  holidays: [
    ...commonwealthHolidays,
    easterMonday,
    { name: "Australia Day", on: fixed(1, 26), makeUp: nextWeekday },
    { name: "Anzac Day", on: fixed(4, 25) },
    { name: "Sovereign's Birthday", on: nthOf(6, MONDAY, 2) },
  ],
  closures: {
    "2010-04-26": "Anzac Day fell on a Sunday",
    "2011-04-26": "Anzac Day fell on Easter Monday",
    "2022-09-22": "Mourning for Elizabeth II",
  },
  earlyCloses: [
    { ...lastWeekdayBeforeChristmas, from: 2010, except: [2022] },
    { ...lastWeekdayOfYear, from: 2010, except: [2022] },
  ],
};

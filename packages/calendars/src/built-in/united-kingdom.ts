import { nthOf } from "../rules/dates.js";
import type { ExchangeRules } from "../rules/holiday.js";
import { MONDAY } from "../schedule.js";
import {
  commonwealthHolidays,
  easterMonday,
  lastWeekdayBeforeChristmas,
  lastWeekdayOfYear,
} from "./common.js";

export const london: ExchangeRules = {
  firstYear: 1999,
  holidays: [
    ...commonwealthHolidays,
    easterMonday,
    { name: "Early May bank holiday", on: nthOf(5, MONDAY, 1), except: [2020] },
    { name: "Spring bank holiday", on: nthOf(5, MONDAY, -1), except: [2002, 2012, 2022] },
    { name: "Summer bank holiday", on: nthOf(8, MONDAY, -1) },
  ],
  closures: {
    "1999-12-31": "Millennium",
    "2002-06-03": "Golden Jubilee",
    "2002-06-04": "Spring bank holiday, moved for the jubilee",
    "2011-04-29": "Royal wedding",
    "2012-06-04": "Spring bank holiday, moved for the jubilee",
    "2012-06-05": "Diamond Jubilee",
    "2020-05-08": "Early May bank holiday, moved to VE Day",
    "2022-06-02": "Spring bank holiday, moved for the jubilee",
    "2022-06-03": "Platinum Jubilee",
    "2022-09-19": "Funeral of Elizabeth II",
    "2023-05-08": "Coronation of Charles III",
  },
  earlyCloses: [lastWeekdayBeforeChristmas, lastWeekdayOfYear],
  oneOffEarlyCloses: { "1999-12-30": "Last trading day before the millennium" },
};

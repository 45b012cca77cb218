import { fixed } from "../rules/dates.js";
import type { ExchangeRules } from "../rules/holiday.js";
import { ascensionDay, christmasEve, continentalHolidays, newYearsEve, whitMonday } from "./common.js";

export const zurich: ExchangeRules = {
  firstYear: 1999,
  holidays: [
    ...continentalHolidays,
    { name: "Berchtold's Day", on: fixed(1, 2), except: [2002] },
    { ...ascensionDay, except: [2002] },
    { ...whitMonday, except: [2002] },
    { name: "National Day", on: fixed(8, 1), except: [2001, 2002, 2003, 2005] },
    christmasEve,
    newYearsEve,
  ],
};

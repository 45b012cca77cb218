import { easter, firstFrom, fixed, offset } from "../rules/dates.js";
import type { ExchangeRules } from "../rules/holiday.js";
import { FRIDAY } from "../schedule.js";
import {
  ascensionDay,
  christmasEve,
  continentalHolidays,
  epiphany,
  newYearsEve,
  whitMonday,
} from "./common.js";

export const stockholm: ExchangeRules = {
  firstYear: 1999,
  holidays: [
    ...continentalHolidays,
    epiphany,
    ascensionDay,
    { ...whitMonday, until: 2004 },
    { name: "National Day", on: fixed(6, 6), from: 2005 },
    { name: "Midsummer Eve", on: firstFrom(6, 19, FRIDAY) },
    christmasEve,
    newYearsEve,
  ],
  earlyCloses: [
    { name: "Eve of Epiphany", on: fixed(1, 5) },
    { name: "Maundy Thursday", on: offset(easter, -3) },
    { name: "Walpurgis Eve", on: fixed(4, 30) },
    { name: "Eve of Ascension Day", on: offset(easter, 38) },
    { name: "All Saints' Eve", on: firstFrom(10, 30, FRIDAY) },
  ],
};

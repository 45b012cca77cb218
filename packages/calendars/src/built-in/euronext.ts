import { fixed } from "../rules/dates.js";
import type { ExchangeRules } from "../rules/holiday.js";
import { ascensionDay, christmasEve, continentalHolidays, newYearsEve, whitMonday } from "./common.js";

/** Amsterdam and Paris have shared one calendar since 2002. */
const euronext = {
  firstYear: 1999,
  holidays: [...continentalHolidays, { ...whitMonday, until: 2001 }],
  closures: { "1999-12-31": "Year 2000 changeover", "2001-12-31": "Changeover to euro notes and coins" },
  earlyCloses: [christmasEve, newYearsEve],
};

export const amsterdam: ExchangeRules = {
  ...euronext,
  holidays: [
    ...euronext.holidays,
    { name: "Queen's Day", on: fixed(4, 30), until: 2001 },
    { ...ascensionDay, until: 2000 },
  ],
};

export const paris: ExchangeRules = {
  ...euronext,
  holidays: [...euronext.holidays, { name: "Bastille Day", on: fixed(7, 14), until: 2001 }],
};

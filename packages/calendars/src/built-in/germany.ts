import { easter, fixed, lastWeekdayBy, offset } from "../rules/dates.js";
import type { ExchangeRules } from "../rules/holiday.js";
import { ascensionDay, christmasEve, continentalHolidays, newYearsEve, whitMonday } from "./common.js";

const unityDay = { name: "Day of German Unity", on: fixed(10, 3) };

export const eurex: ExchangeRules = {
  firstYear: 1999,
  holidays: [...continentalHolidays, christmasEve, newYearsEve],
};

/** Stuttgart's closures before 2022 are taken to be Frankfurt's. */
export const stuttgart: ExchangeRules = {
  firstYear: 1999,
  holidays: [
    ...eurex.holidays,
    { ...ascensionDay, until: 1999 },
    { name: "Corpus Christi", on: offset(easter, 60), until: 1999 },
    { ...whitMonday, until: 1999 },
    { ...whitMonday, from: 2015, until: 2021 },
    { ...unityDay, from: 2014, until: 2021 },
  ],
  closures: {
    "2000-10-03": unityDay.name,
    "2007-05-28": whitMonday.name,
    "2017-10-31": "500 years of the Reformation",
  },
};

/** The Frankfurt floor and Xetra. */
export const frankfurt: ExchangeRules = {
  ...stuttgart,
  earlyCloses: [{ name: "Last trading day of the year", on: lastWeekdayBy(12, 30), from: 2010 }],
};

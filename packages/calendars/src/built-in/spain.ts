import { fixed } from "../rules/dates.js";
import type { ExchangeRules } from "../rules/holiday.js";
import { assumption, christmasEve, continentalHolidays, epiphany, newYearsEve } from "./common.js";

export const madrid: ExchangeRules = {
  firstYear: 1999,
  holidays: [
    ...continentalHolidays,
    { ...epiphany, until: 2006 },
    { ...assumption, until: 2004 },
    { name: "National Day", on: fixed(10, 12), until: 2004 },
    { name: "All Saints' Day", on: fixed(11, 1), until: 2004 },
    { name: "Constitution Day", on: fixed(12, 6), until: 2004 },
    { name: "Immaculate Conception", on: fixed(12, 8), until: 2004 },
    { ...christmasEve, until: 2011 },
    { ...newYearsEve, until: 2011 },
  ],
  closures: {
    "2004-08-16": "Assumption fell on a Sunday",
    "2021-12-24": christmasEve.name,
    "2021-12-31": newYearsEve.name,
  },
  earlyCloses: [christmasEve, newYearsEve],
};

import { civilDate, weekdayOf } from "../day.js";
import { easter, fixed, offset } from "../rules/dates.js";
import type { ExchangeRules } from "../rules/holiday.js";
import { type MakeUp, since, SUNDAY } from "../rules/make-up.js";
import {
  boxingDay,
  christmasDay,
  christmasEve,
  easterMonday,
  goodFriday,
  labourDay,
  newYearsDay,
  newYearsEve,
} from "./common.js";
import {
  chineseBuddhasBirthday,
  chineseNewYear,
  chingMing,
  chungYeung,
  LAST_LUNAR_YEAR,
  midAutumn,
  tuenNg,
} from "./lunar-dates.js";

/** A holiday on a Sunday or on another holiday gives the next free day, which can be a Saturday. */
const nextFreeDay: MakeUp = (day, { clash, taken }) => {
  if (!clash && weekdayOf(day) !== SUNDAY) return undefined;
  while (taken.has(day) || weekdayOf(day) === SUNDAY) day++;
  return day;
};

const newYearsEveForSunday: MakeUp = (day) =>
  weekdayOf(day) === SUNDAY ? chineseNewYear(civilDate(day).year) - 1 : undefined;

export const hongKong: ExchangeRules = {
  firstYear: 1999,
  lastYear: LAST_LUNAR_YEAR,
  holidays: [
    goodFriday,
    { name: "Day after Good Friday", on: offset(easter, -1) },
    easterMonday,
    ...[
      newYearsDay,
      labourDay,
      { name: "Establishment Day", on: fixed(7, 1) },
      { name: "National Day", on: fixed(10, 1) },
      christmasDay,
      boxingDay,
      { name: "Ching Ming", on: chingMing },
      { name: "Buddha's Birthday", on: chineseBuddhasBirthday },
      { name: "Tuen Ng", on: tuenNg },
      { name: "Chung Yeung", on: chungYeung },
    ].map((holiday) => ({ ...holiday, makeUp: nextFreeDay })),
    {
      name: "Lunar New Year",
      on: (year) => [0, 1, 2].map((days) => chineseNewYear(year) + days),
      makeUp: since(2012, nextFreeDay, newYearsEveForSunday),
    },
    { name: "Day after Mid-Autumn", on: offset(midAutumn, 1), makeUp: since(2012, nextFreeDay) },
  ],
  closures: {
    "1999-09-16": "Typhoon York",
    "1999-12-31": "Year 2000 changeover",
    "2001-07-06": "Typhoon Utor",
    "2001-07-25": "Typhoon Yutu",
    "2008-08-06": "Tropical storm Kammuri",
    "2008-08-22": "Typhoon Nuri",
    "2011-09-29": "Typhoon Nesat",
    "2013-08-14": "Typhoon Utor",
    "2015-09-03": "70 years since the end of the Second World War",
    "2016-08-02": "Typhoon Nida",
    "2016-10-21": "Typhoon Haima",
    "2017-08-23": "Typhoon Hato",
    "2020-10-13": "Tropical storm Nangka",
    "2021-10-13": "Typhoon Kompasu",
    "2023-07-17": "Typhoon Talim",
    "2023-09-01": "Typhoon Saola",
    "2023-09-08": "Black rainstorm warning",
    "2024-09-06": "Typhoon Yagi",
  },
  earlyCloses: [
    { name: "Lunar New Year's Eve", on: offset(chineseNewYear, -1), from: 2014 },
    christmasEve,
    newYearsEve,
  ],
};

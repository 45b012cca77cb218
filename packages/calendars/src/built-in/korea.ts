import { weekdays } from "../calendar.js";
import { type Day, dayOf, weekdayOf } from "../day.js";
import { firstFrom, fixed, type YearlyRule } from "../rules/dates.js";
import type { ExchangeRules, Holiday } from "../rules/holiday.js";
import { freeWeekdayAfter, type MakeUp, SATURDAY, since } from "../rules/make-up.js";
import { WEDNESDAY } from "../schedule.js";
import { christmasDay, labourDay, lastWeekdayOfYear, newYearsDay } from "./common.js";
import { chuseok, koreanBuddhasBirthday, LAST_LUNAR_YEAR, seollal } from "./lunar-dates.js";

const forWeekendOrClash: MakeUp = (day, { clash, taken }) =>
  clash || !weekdays.includes(day) ? freeWeekdayAfter(day, taken) : undefined;

const forSundayOrClash: MakeUp = (day, others) =>
  weekdayOf(day) === SATURDAY ? undefined : forWeekendOrClash(day, others);

function threeDaysAround(festival: YearlyRule): Holiday["on"] {
  return (year) => [-1, 0, 1].map((days) => festival(year) + days);
}

function election(name: string, from: number, term: number, day: YearlyRule): Holiday {
  return { name, from, on: (year) => ((year - from) % term === 0 ? day(year) : []) };
}

/** The Wednesday from 31 May, or a week later if that is Memorial Day or its eve. */
function localElectionDay(year: number): Day {
  const wednesday = firstFrom(5, 31, WEDNESDAY)(year);
  return wednesday >= dayOf(year, 6, 5) ? wednesday + 7 : wednesday;
}

export const seoul: ExchangeRules = {
  firstYear: 2000,
  lastYear: LAST_LUNAR_YEAR,
  holidays: [
    newYearsDay,
    { name: "Independence Movement Day", on: fixed(3, 1), makeUp: since(2021, forWeekendOrClash) },
    { name: "Arbor Day", on: fixed(4, 5), until: 2005 },
    { name: "Buddha's Birthday", on: koreanBuddhasBirthday, makeUp: since(2023, forWeekendOrClash) },
    { ...labourDay, makeUp: since(2026, forWeekendOrClash) },
    { name: "Children's Day", on: fixed(5, 5), makeUp: since(2014, forWeekendOrClash) },
    { name: "Memorial Day", on: fixed(6, 6) },
    { name: "Constitution Day", on: fixed(7, 17), until: 2007 },
    { name: "Constitution Day", on: fixed(7, 17), from: 2026, makeUp: forWeekendOrClash },
    { name: "Liberation Day", on: fixed(8, 15), makeUp: since(2021, forWeekendOrClash) },
    { name: "National Foundation Day", on: fixed(10, 3), makeUp: since(2021, forWeekendOrClash) },
    { name: "Hangul Day", on: fixed(10, 9), from: 2013, makeUp: since(2021, forWeekendOrClash) },
    { ...christmasDay, makeUp: since(2023, forWeekendOrClash) },
    { name: "Seollal", on: threeDaysAround(seollal), makeUp: since(2014, forSundayOrClash) },
    { name: "Chuseok", on: threeDaysAround(chuseok), makeUp: since(2014, forSundayOrClash) },
    election("Local elections", 2006, 4, localElectionDay),
    election("National Assembly election", 2008, 4, firstFrom(4, 9, WEDNESDAY)),
    election("Presidential election", 2030, 5, firstFrom(3, 25, WEDNESDAY)),
    lastWeekdayOfYear,
  ],
  closures: {
    "2000-01-03": "Year 2000 changeover",
    "2000-04-13": "National Assembly election",
    "2000-12-27": "Year-end closure of three days",
    "2000-12-28": "Year-end closure of three days",
    "2002-06-13": "Local elections",
    "2002-07-01": "Holiday for the World Cup",
    "2002-12-19": "Presidential election",
    "2004-04-15": "National Assembly election",
    "2007-12-19": "Presidential election",
    "2012-12-19": "Presidential election",
    "2015-08-14": "70 years since the liberation",
    "2016-05-06": "Bridging holiday after Children's Day",
    "2017-05-09": "Presidential election",
    "2017-10-02": "Bridging holiday before Chuseok",
    "2020-08-17": "Extra holiday for Liberation Day",
    "2022-03-09": "Presidential election",
    "2023-10-02": "Bridging holiday after Chuseok",
    "2024-10-01": "Armed Forces Day",
    "2025-01-27": "Bridging holiday before Seollal",
    "2025-06-03": "Presidential election",
  },
};

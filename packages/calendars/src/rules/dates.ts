import { weekdays } from "../calendar.js";
import { type Day, dayOf, nthWeekday, parseDay, type Weekday, weekdayOf } from "../day.js";

/** Picks one day of a year. */
export type YearlyRule = (year: number) => Day;

export function fixed(month: number, dayOfMonth: number): YearlyRule {
  return (year) => dayOf(year, month, dayOfMonth);
}

/** The month's nth such weekday; -1 is the last. */
export function nthOf(month: number, weekday: Weekday, n: number): YearlyRule {
  return (year) => nthWeekday(year, month, weekday, n);
}

/** The first such weekday on or after a date. */
export function firstFrom(month: number, dayOfMonth: number, weekday: Weekday): YearlyRule {
  return (year) => {
    const day = dayOf(year, month, dayOfMonth);
    return day + ((weekday - weekdayOf(day) + 7) % 7);
  };
}

/** The last of Monday to Friday on or before a date. */
export function lastWeekdayBy(month: number, dayOfMonth: number): YearlyRule {
  return (year) => weekdays.onOrBefore(dayOf(year, month, dayOfMonth));
}

export function offset(rule: YearlyRule, days: number): YearlyRule {
  return (year) => rule(year) + days;
}

/** Western Easter Sunday, by Gauss's formula as Lichtenberg completed it. */
export function easter(year: number): Day {
  const century = Math.floor(year / 100);
  const droppedLeapDays = Math.floor((3 * century + 3) / 4);
  const moonShift = 15 + droppedLeapDays - Math.floor((8 * century + 13) / 25);
  const cycle = year % 19;
  const seed = (19 * cycle + moonShift) % 30;
  const fullMoon = 21 + seed - Math.floor((seed + Math.floor(cycle / 11)) / 29);
  return firstFrom(3, fullMoon + 1, 7)(year);
}

/** One column of a table that gives each year's dates as "MM-DD MM-DD …". */
export function listed(table: Readonly<Record<number, string>>, column: number): YearlyRule {
  return (year) => parseDay(`${year}-${table[year]?.split(" ")[column]}`);
}

import { easter, fixed, lastWeekdayBy, offset } from "../rules/dates.js";
import type { Holiday } from "../rules/holiday.js";
import { nextWeekday } from "../rules/make-up.js";

export const newYearsDay: Holiday = { name: "New Year's Day", on: fixed(1, 1) };
export const epiphany: Holiday = { name: "Epiphany", on: fixed(1, 6) };
export const goodFriday: Holiday = { name: "Good Friday", on: offset(easter, -2) };
export const easterMonday: Holiday = { name: "Easter Monday", on: offset(easter, 1) };
export const labourDay: Holiday = { name: "Labour Day", on: fixed(5, 1) };
export const ascensionDay: Holiday = { name: "Ascension Day", on: offset(easter, 39) };
export const whitMonday: Holiday = { name: "Whit Monday", on: offset(easter, 50) };
export const assumption: Holiday = { name: "Assumption", on: fixed(8, 15) };
export const christmasEve: Holiday = { name: "Christmas Eve", on: fixed(12, 24) };
export const christmasDay: Holiday = { name: "Christmas Day", on: fixed(12, 25) };
export const boxingDay: Holiday = { name: "Boxing Day", on: fixed(12, 26) };
export const newYearsEve: Holiday = { name: "New Year's Eve", on: fixed(12, 31) };

export const lastWeekdayBeforeChristmas: Holiday = {
  name: "Last weekday before Christmas",
  on: lastWeekdayBy(12, 24),
};
export const lastWeekdayOfYear: Holiday = { name: "Last weekday of the year", on: lastWeekdayBy(12, 31) };

/** The six days that the exchanges of continental Europe all keep, with no make-up for a weekend. */
export const continentalHolidays: readonly Holiday[] = [
  newYearsDay,
  goodFriday,
  easterMonday,
  labourDay,
  christmasDay,
  boxingDay,
];

/** The days that London, Toronto and Sydney share. */
export const commonwealthHolidays: readonly Holiday[] = [
  { ...newYearsDay, makeUp: nextWeekday },
  goodFriday,
  { ...christmasDay, makeUp: nextWeekday },
  { ...boxingDay, makeUp: nextWeekday },
];

export { Calendar, CalendarRangeError, weekdays } from "./calendar.js";
export { addMonths, civilDate, dayOf, formatDay, parseDay, tryParseDay, weekdayOf } from "./day.js";
export type { CivilDate, Day, Weekday } from "./day.js";
export { Exchanges } from "./exchanges.js";
export type { CalendarOverride, DayStatus } from "./exchange-days.js";
export { listingCountry } from "./listing-country.js";
export { datedSchedule, firstDayOf, lastDayOf, monthlySchedule, nth, reviewsBetween } from "./schedule.js";
export { EVERY_MONTH, FRIDAY, MONDAY, THURSDAY, TUESDAY, WEDNESDAY } from "./schedule.js";
export type { MonthlyRule, MonthlyScheduleOptions, Review, Schedule } from "./schedule.js";

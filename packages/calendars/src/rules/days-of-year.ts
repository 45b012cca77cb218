import { type Day, parseDay } from "../day.js";
import type { Holiday, OneOffs } from "./holiday.js";

function isKept({ from = -Infinity, until = Infinity, except = [] }: Holiday, year: number): boolean {
  return from <= year && year <= until && !except.includes(year);
}

/** The days that holidays, their make-up days and one-offs take in a year, weekends among them. */
export function daysOfYear(year: number, holidays: readonly Holiday[] = [], oneOffs: OneOffs = {}): Day[] {
  const taken = new Set<Day>();
  const placed = holidays
    .filter((holiday) => isKept(holiday, year))
    .flatMap(({ on, makeUp }) => [on(year)].flat().map((day) => ({ day, makeUp })))
    .map(({ day, makeUp }) => {
      const clash = taken.has(day);
      taken.add(day);
      return { day, makeUp, clash };
    });

  // Only once all have their own dates: a Sunday's Christmas must not take Boxing Day's Monday.
  for (const { day, makeUp, clash } of placed) taken.add(makeUp?.(day, { clash, taken }) ?? day);

  const dates = Object.keys(oneOffs).filter((date) => date.startsWith(`${year}-`));
  return [...taken, ...dates.map(parseDay)];
}

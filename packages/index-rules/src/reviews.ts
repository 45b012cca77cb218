import {
  addMonths,
  type Calendar,
  civilDate,
  datedSchedule,
  firstDayOf,
  type IndexSchedule,
  lastDayOf,
  type MarketView,
  type MonthlyRule,
  monthlySchedule,
  nth,
  onListChange,
  param,
  parseDay,
  type Review,
  type Weekday,
  weekdays,
  z,
} from "@indexwright/core";
import { didYouMean } from "@indexwright/core/host";
import { date, type Refuse, together } from "./keys.js";

const ORDINALS: Readonly<Record<string, number>> = { first: 1, second: 2, third: 3, fourth: 4, last: -1 };
const WEEKDAYS = ["monday", "tuesday", "wednesday", "thursday", "friday"];
const DAYS = ["first", "last", ...Object.keys(ORDINALS).flatMap((n) => WEEKDAYS.map((day) => `${n} ${day}`))];

const monthNumbers = param.months([], "").unwrap();
const day = z
  .string()
  .superRefine((text, context) => {
    if (!DAYS.includes(text.toLowerCase())) context.addIssue(`Unknown day. ${didYouMean(text, DAYS, '"')}`);
  })
  .meta({ examples: DAYS });

const planned = z.strictObject({
  months: monthNumbers.optional().describe("The months with a review"),
  day: day.optional().describe("The adjustment day: first, last, or such as third friday, rolled forward"),
  lead: z
    .int()
    .min(0)
    .max(250)
    .optional()
    .describe("Calculation days from selection to adjustment. By default 0"),
  selectIn: monthNumbers
    .optional()
    .describe("The months that select. The others only weigh the holdings again"),
  dates: z
    .array(z.tuple([date, date], "Expected a selection day and an adjustment day, in brackets."))
    .optional()
    .describe("In place of the other keys: each review's selection day and adjustment day"),
});

type Planned = z.output<typeof planned>;

function datesOf({ dates = [] }: Planned): Review[] {
  return dates.map(([selection, adjustment]) => ({
    selectionDay: parseDay(selection),
    adjustmentDay: parseDay(adjustment),
  }));
}

function check(given: Planned, refuse: Refuse): void {
  if (given.dates) {
    for (const key of ["months", "day", "lead", "selectIn"] as const)
      refuse(key, given[key] !== undefined && "It has no effect beside dates.");
    try {
      datedSchedule(weekdays, datesOf(given));
    } catch (error) {
      refuse("dates", (error as RangeError).message);
    }
    return;
  }
  for (const key of ["months", "day"] as const)
    refuse(key, !given[key] && "This key is needed, or else dates.");
  const stray = given.selectIn?.find((month) => !given.months?.includes(month));
  refuse("selectIn", stray !== undefined && `There is no review in month ${stray}. Add it to months.`);
}

export const reviews = z.union([planned.check(together(check)), z.literal("list-changes")], {
  error: ({ input }) =>
    `${input === undefined ? "This key is needed. " : ""}Expected months and day, or dates, or list-changes.`,
});

function anchorOf(day: string, calendar: Calendar): MonthlyRule {
  const [ordinal, weekday] = day.toLowerCase().split(" ") as [string, string?];
  if (weekday) return nth(ORDINALS[ordinal]!, (WEEKDAYS.indexOf(weekday) + 1) as Weekday);
  return ordinal === "first" ? firstDayOf(calendar) : lastDayOf(calendar);
}

/** The month whose rules a review selects by. A start in a month that only weighs goes by the last that selects. */
export function monthOf(
  given: z.output<typeof reviews>,
  calendar: Calendar,
  { adjustmentDay }: Review,
): number | undefined {
  if (given === "list-changes" || !given.months || !given.day) return undefined;
  const [selecting, anchor] = [given.selectIn ?? given.months, anchorOf(given.day, calendar)];
  for (let back = 0; ; back++) {
    const { year, month } = civilDate(addMonths(adjustmentDay, -back));
    // An adjustment day may have rolled into the next month.
    if (selecting.includes(month) && anchor(year, month) <= adjustmentDay) return month;
  }
}

export function scheduleOf(
  given: z.output<typeof reviews>,
  calendar: Calendar,
  universeOn: (market: MarketView) => readonly string[],
): IndexSchedule {
  if (given === "list-changes") return onListChange(calendar, universeOn);
  const { months, day, lead = 0, selectIn } = given;
  if (!months || !day) return datedSchedule(calendar, datesOf(given));
  return monthlySchedule({
    calendar,
    months,
    selectIn,
    anchor: anchorOf(day, calendar),
    review(anchor) {
      const adjustmentDay = calendar.onOrAfter(anchor);
      return { selectionDay: calendar.shift(adjustmentDay, -lead), adjustmentDay };
    },
  });
}

import { type CalendarOverride, Exchanges, parseDay } from "@indexwright/calendars";
import { scheduleOf } from "../schedule/schedule.js";
import type { DifferingDay } from "../plugin/correction.js";
import { standardTables } from "../tables/standard.js";
import { rowsOf } from "../tables/table.js";
import { isCandidate, isSelecting, positionOf } from "./reach.js";

/** A selection counts trading days, and reads the reviews around it, within a year. */
const SELECTION_REACH = 370;

function scheduleAround(
  { index, state, record, after, through }: DifferingDay,
  exchanges: Exchanges,
): string {
  const schedule = scheduleOf(index, exchanges);
  const days = schedule.calendar.between(after, through);
  if (!index.methods.some(({ selector }) => selector)) return JSON.stringify(days);
  const review = schedule.onOrBefore(through);
  const isNew = !state || review.selectionDay > after;
  return JSON.stringify([days, isNew && review, !state && record && schedule.onOrBefore(record.day)]);
}

function reaches(day: DifferingDay, { exchange, date }: CalendarOverride): boolean {
  const { index, market, through, part } = day;
  const isNear = Math.abs(through - date) <= SELECTION_REACH;
  if (isSelecting(day) && isNear && index.needs.exchanges.includes(exchange)) return true;
  if (date > through) return false;
  const listed = rowsOf(standardTables.securities, market.dataset.securities).filter(
    (row) => row.exchange === exchange,
  );
  if (isSelecting(day)) return isNear && listed.some(({ id }) => isCandidate(day, id));
  // A day without a close counts towards a stale holding's warning, and makes an insolvent one worth 0.
  return listed.some(({ id }) => {
    const position = positionOf(day, id);
    if (!position || (market.on(day.after).lastCloseDay(id) ?? -Infinity) >= date) return false;
    return part === "notes" || part === "state" || position.insolventFrom !== undefined;
  });
}

/** Whether it mattered to a day that the built-in calendars had these days, by exchange, as open. */
export function tookForOpen(day: DifferingDay, dates: Readonly<Record<string, readonly string[]>>): boolean {
  const { exchanges } = day.market;
  const opened = Object.entries(dates)
    .flatMap(([exchange, own]) =>
      own.map((date) => ({ exchange, date: parseDay(date), status: "open" as const })),
    )
    .filter(
      ({ exchange, date }) =>
        !exchanges.overrides.some((row) => row.exchange === exchange && row.date === date),
    );
  if (opened.some((each) => reaches(day, each))) return true;
  return (
    scheduleAround(day, exchanges) !== scheduleAround(day, new Exchanges([...exchanges.overrides, ...opened]))
  );
}

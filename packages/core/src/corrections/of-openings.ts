import { addMonths } from "@indexwright/calendars";
import type { DifferingDay } from "../plugin/correction.js";

/** Whether a day is in the first month of an index that was taken over, and has an underlying's past before that. */
export function opensOnGivenPast({ index, market, after }: DifferingDay): boolean {
  const { config, reads = [] } = index;
  const { day } = config.opening ?? {};
  if (day === undefined || after > addMonths(day, 1)) return false;
  const given = market.dataset.levels?.columns.series;
  return reads.some(
    ({ name, isTakenOver }) =>
      isTakenOver &&
      given?.type === "text" &&
      given.dictionary.includes(name) &&
      market.firstLevelDay(name)! < day,
  );
}

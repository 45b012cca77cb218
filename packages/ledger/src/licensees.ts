import type { Day } from "@indexwright/core";
import { type LicenseeRows, licenseeRowsOn } from "@indexwright/results/internal";
import type { Published } from "./published.js";

export { BASKET_COLUMNS, NOTICE_COLUMNS } from "@indexwright/results/internal";
export type { BasketRow, LicenseeRows, NoticeRow } from "@indexwright/results/internal";

/** Undefined if the index had not begun on that day, had ended, or is not yet published up to it. */
export async function licenseeRows<Source>(
  published: Published<Source>,
  index: string,
  day: Day,
): Promise<LicenseeRows | undefined> {
  const found = await published.day(index, day);
  return found && licenseeRowsOn(day, found);
}

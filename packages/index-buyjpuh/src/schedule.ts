import { EVERY_MONTH, type Exchanges, lastDayOf, monthlySchedule, type Schedule } from "@indexwright/core";
import type { Params } from "./params.js";

/** §2: each review is an FX Rebalancing Date, the month's last business day. */
export function schedule(params: Params, exchanges: Exchanges): Schedule {
  const calendar = exchanges.tradingDays(...params.exchanges);
  return monthlySchedule({ calendar, months: EVERY_MONTH, anchor: lastDayOf(calendar) });
}

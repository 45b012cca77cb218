import { type Exchanges, lastDayOf, monthlySchedule, type Schedule } from "@indexwright/core";
import type { Params } from "./params.js";

/** §4: Index Calculation Date, Selection Day and Adjustment Day. */
export function schedule(params: Params, exchanges: Exchanges): Schedule {
  const calendar = exchanges.tradingDays(...params.exchanges);
  return monthlySchedule({
    calendar,
    months: params.selectionMonths,
    anchor: lastDayOf(calendar),
    review: (selectionDay) => ({
      selectionDay,
      adjustmentDay: calendar.shift(selectionDay, params.adjustmentLag),
    }),
  });
}

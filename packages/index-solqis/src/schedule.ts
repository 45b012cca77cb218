import { type Exchanges, monthlySchedule, nth, type Schedule, WEDNESDAY } from "@indexwright/core";
import type { Params } from "./params.js";

/** §4.1: Business Day, Trading Day, Adjustment Day and Selection Day. */
export function schedule(params: Params, exchanges: Exchanges): Schedule {
  const businessDays = exchanges.tradingDays(...params.businessDayExchanges);
  const tradingDays = exchanges.fullDays(...params.exchanges);
  return monthlySchedule({
    calendar: businessDays,
    months: params.adjustmentMonths,
    anchor: (year, month) => tradingDays.onOrAfter(nth(1, WEDNESDAY)(year, month)),
    review: (adjustmentDay) => ({
      selectionDay: businessDays.shift(adjustmentDay, -params.selectionLead),
      adjustmentDay,
    }),
  });
}

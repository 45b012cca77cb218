import { type Exchanges, FRIDAY, monthlySchedule, nth, type Schedule, weekdays } from "@indexwright/core";
import type { Params } from "./params.js";

/** §6: Calculation Day, Rebalance Day and Selection Day. A moved Rebalance Day does not move the selection. */
export function schedule(params: Params, exchanges: Exchanges): Schedule {
  const eligible = exchanges.fullDays(...params.exchanges);
  return monthlySchedule({
    calendar: weekdays,
    months: params.adjustmentMonths,
    anchor: nth(3, FRIDAY),
    review: (friday) => ({
      selectionDay: weekdays.shift(friday, -params.selectionLead),
      adjustmentDay: eligible.onOrAfter(friday),
    }),
  });
}

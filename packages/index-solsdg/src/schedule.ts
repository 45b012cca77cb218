import { type Exchanges, monthlySchedule, nth, type Schedule, WEDNESDAY, weekdays } from "@indexwright/core";
import type { Params } from "./params.js";

/** §4: Business Day, Eligible Rebalancing Day, Adjustment Day and Selection Day. */
export function schedule(params: Params, exchanges: Exchanges): Schedule {
  const eligible = exchanges.fullDays(...params.exchanges);
  return monthlySchedule({
    calendar: weekdays,
    months: params.adjustmentMonths,
    anchor: nth(1, WEDNESDAY),
    review(wednesday) {
      const adjustmentDay = eligible.onOrAfter(wednesday);
      return { selectionDay: weekdays.shift(adjustmentDay, -params.selectionLead), adjustmentDay };
    },
  });
}

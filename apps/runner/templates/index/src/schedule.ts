import { type Exchanges, FRIDAY, monthlySchedule, nth, type Schedule } from "@indexwright/core";
import type { Params } from "./params.js";

export const EXCHANGE = "XNYS";

/** Calculated on the exchange's trading days. An adjustment day that is a holiday moves to the next one. */
export function schedule({ reviewMonths, selectionLead }: Params, exchanges: Exchanges): Schedule {
  const calendar = exchanges.tradingDays(EXCHANGE);
  return monthlySchedule({
    calendar,
    months: reviewMonths,
    anchor: (year, month) => calendar.onOrAfter(nth(3, FRIDAY)(year, month)),
    review: (adjustmentDay) => ({
      selectionDay: calendar.shift(adjustmentDay, -selectionLead),
      adjustmentDay,
    }),
  });
}

import { basketCalculator, type Calculator, parseDay } from "@indexwright/core";
import type { Params } from "./params.js";

/** §1.2. */
export const LAUNCH_DATE = "2014-07-23";

/** §3: the divisor formula, with the true-up of §3.4. */
export function calculator(params: Params): Calculator {
  const spreadFrom = parseDay(params.rebalanceDaysFrom);
  return basketCalculator({
    ...params,
    // §2.2.
    rebalanceSteps: ({ adjustmentDay }) => (adjustmentDay >= spreadFrom ? params.rebalanceDays : 1),
    // §2.4.
    standardBefore: parseDay(LAUNCH_DATE),
    // §3.2.
    rounding: { level: 2, shares: 0, prices: 4, rates: 4, divisor: 6 },
  });
}

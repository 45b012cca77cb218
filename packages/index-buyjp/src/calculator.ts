import { basketCalculator, type BasketRules, type Calculator, parseDay, weekdayOf } from "@indexwright/core";
import type { Params } from "./params.js";

/** §1.2. */
export const LAUNCH_DATE = "2014-07-23";

const FRIDAY = 5;

/** §3.4 settles at each review. The sponsor's notice of 2020-01-21 moved that to every Friday. */
function trueUpRules(trueUp: Params["trueUp"]): BasketRules {
  if (trueUp !== "weekly") return { trueUp };
  return { trueUp: "corrected", isTrueUpDay: (day) => weekdayOf(day) === FRIDAY };
}

/** §3: the divisor formula, with the true-up of §3.4. */
export function calculator(params: Params): Calculator {
  const spreadFrom = parseDay(params.rebalanceDaysFrom);
  const { trueUp, ...choices } = params;
  return basketCalculator({
    ...choices,
    ...trueUpRules(trueUp),
    // §2.2.
    rebalanceSteps: ({ adjustmentDay }) => (adjustmentDay >= spreadFrom ? params.rebalanceDays : 1),
    // §2.4.
    standardBefore: parseDay(LAUNCH_DATE),
    // §3.2.
    rounding: { level: 2, shares: 0, prices: 4, rates: 4, divisor: 6 },
  });
}

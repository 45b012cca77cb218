import { basketParams, param, z } from "@indexwright/core";
import { count, date, share, together } from "./keys.js";
import { measureName, TEXT_NAMES } from "./measures.js";
import { reviews } from "./reviews.js";
import { rule } from "./rule.js";
import { EQUAL, weight } from "./weight.js";

const places = z.int().min(0).max(20).optional();
const exchanges = param.exchanges([], "").unwrap();

const time = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, "Expected a time of the form HH:MM.");
const ZONE = "Expected a time zone such as Europe/Berlin.";

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}

const calculation = z.strictObject({
  ...basketParams(),
  specialDividends: z
    .enum(["net", "gross"])
    .optional()
    .describe("What a price version reinvests. By default net"),
  priceWeighted: z
    .union([z.boolean(), measureName([])], "Expected true, false or a field of facts.")
    .optional()
    .describe(
      "A split moves the divisor and not the shares, which follow only this field's change, if one is named",
    ),
  rounding: z
    .strictObject({ level: places, shares: places, prices: places, rates: places, divisor: places })
    .optional()
    .describe("Decimal places. By default 2 for levels and 6 for divisors"),
  formula: z.enum(["divisor", "standard"]).optional().describe("With standard there is no divisor"),
  standardBefore: date.optional().describe("Before this day actions follow the standard formula"),
  rebalanceSteps: count.optional().describe("Over how many days a review is implemented"),
  trueUp: z.enum(["none", "corrected", "as-printed"]).optional().describe("Settles estimated dividends"),
  dividendDisadvantage: z
    .boolean()
    .optional()
    .describe("Adds a rights issue's dividend disadvantage to its price"),
  disruptionNoticeDay: count.optional().describe("The disrupted day in a row on which the committee is told"),
  arithmetic: z.enum(["fast", "decimal"]).optional().describe("Both give the same digits"),
});

const universe = z
  .strictObject({
    list: z.string().min(1).optional().describe("A list of the members table"),
    index: z.string().min(1).optional().describe("The id of another index of the config"),
  })
  .refine(
    ({ list, index }) => (list === undefined) !== (index === undefined),
    "Expected either list or index.",
  );

const keys = z.strictObject({
  currency: param.currency("", "").unwrap().describe("Of the levels, and of the amounts in the rules"),
  baseLevel: z.number().positive().default(1000).describe("The level on the start"),
  returns: z
    .array(z.enum(["price", "net", "gross"]))
    .min(1, "Expected at least one of price, net and gross.")
    .default(["price"])
    .describe("The versions, whose names end in nothing, -NTR and -GTR"),
  calendar: z
    .union(
      [z.string().regex(/^(weekdays|[A-Z0-9]{4})$/, "Expected weekdays, or a MIC such as XNYS."), exchanges],
      {
        error: "Expected weekdays, or a MIC such as XNYS, or a list of MICs.",
      },
    )
    .default("weekdays")
    .describe("The calculation days: weekdays, or those on which an exchange or all of several trade"),
  reviews: reviews.describe("When members are selected and weighted"),
  universe: universe.optional().describe("What is selected from. By default every security"),
  select: z
    .array(rule)
    .default([])
    .describe("The rules, in order. By default all of the universe is selected"),
  weight: weight.default(EQUAL).describe("The weights and their limits"),
  maintain: z
    .strictObject({
      replace: z.boolean().optional().describe("Gives a leaver's place to the best-ranked security not held"),
      reweighAbove: share.optional().describe("Weighs again at a close with a weight over this"),
      concentration: z
        .strictObject({ above: share, total: share })
        .optional()
        .describe("Weighs again at a close at which the weights over above sum to more than total"),
      per: measureName(TEXT_NAMES).optional().describe("Applies both limits to groups, such as company"),
    })
    .optional()
    .describe("Changes between reviews"),
  calculation: calculation.prefault({}).describe("Options of the basket calculator"),
  launch: date.optional().describe("The first live day. Those before it are the backtest"),
  hours: z
    .strictObject({ from: time, to: time, timeZone: z.string().refine(isTimeZone, ZONE) })
    .optional()
    .describe("When intraday levels are calculated"),
});

export type Params = z.output<typeof keys>;

export const params = keys.check(
  together(({ returns, reviews, universe, select, maintain = {} }: Params, refuse) => {
    refuse("returns", new Set(returns).size < returns.length && "A version is given twice.");
    refuse("reviews", reviews === "list-changes" && !universe && "list-changes needs a universe.");
    const isIdle =
      maintain.per !== undefined && (maintain.reweighAbove ?? maintain.concentration) === undefined;
    refuse("maintain.per", isIdle && "It has no effect without reweighAbove or concentration.");
    const selecting = reviews === "list-changes" ? undefined : (reviews.selectIn ?? reviews.months);
    select.forEach(({ onlyIn }, at) => {
      const stray = onlyIn?.find((month) => !selecting?.includes(month));
      const fault = selecting ? `No review selects in month ${stray}.` : "It needs reviews with months.";
      refuse(`select.${at}.onlyIn`, stray !== undefined && fault);
    });
  }),
);

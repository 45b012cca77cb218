import { param, z } from "@indexwright/core";

/** Every number of the guideline, with the guideline's value as its default. A config can override each. */
export const params = z.strictObject({
  reviewMonths: param.months([3, 6, 9, 12], "Months whose third Friday is an adjustment day"),
  selectionLead: param.span(5, "Trading days from the selection day to the adjustment day"),
  minAdv: param.amount(1e6, "Least average daily value traded over three months, in USD"),
  size: param.count(10, "Members to select"),
  cap: param.fraction(0.2, "Largest weight of a member"),
});

export type Params = z.output<typeof params>;

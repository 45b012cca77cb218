import { z } from "@indexwright/core";
import { count, fraction, months, type Refuse, share, together } from "./keys.js";
import { FIGURE_NAMES, figureNamed, measureName, monthsFault, TEXT_NAMES } from "./measures.js";

export const EQUAL = "equal";
export const MINIMUM_VARIANCE = "minimum_variance";

const group = measureName(TEXT_NAMES).describe("What makes a group, such as country, company or a field");

const stage = z
  .strictObject({
    when: share.describe(
      "The stage does nothing unless a weight, or the sum of the large ones, is over this",
    ),
    to: share.describe("What that weight or sum is then cut to"),
    above: share.optional().describe("The large weights are those over this"),
    largest: count.optional().describe("The large weights are so many of the largest"),
    others: share.optional().describe("The most for each weight that is not large"),
    by: group.optional().describe("Applies it to groups, such as company, in place of members"),
  })
  .check(
    together(({ when, to, above, largest, others }, refuse) => {
      refuse("to", to > when && "It is above when.");
      refuse("largest", above !== undefined && largest !== undefined && "Give above or largest, not both.");
      const isIdle = others !== undefined && (above ?? largest) === undefined;
      refuse("others", isIdle && "It has no effect without above or largest.");
    }),
  );

const keys = z.strictObject({
  by: measureName([EQUAL, ...FIGURE_NAMES, MINIMUM_VARIANCE])
    .default(EQUAL)
    .describe("A measure or a field of facts, or equal, or minimum_variance"),
  months: months.optional(),
  times: measureName(FIGURE_NAMES.filter((name) => !figureNamed(name)!.months))
    .optional()
    .describe("A field of facts that multiplies the measure"),
  inverse: z.boolean().optional().describe("Weighs by 1 over the measure"),
  cap: share.optional().describe("The most for one member"),
  floor: fraction.optional().describe("The least for one member"),
  groups: z
    .array(z.strictObject({ by: group, cap: share.describe("The most for each group") }))
    .optional()
    .describe("Caps on groups, which all hold at once"),
  concentration: z
    .strictObject({
      above: share.describe("A weight over this is large"),
      total: fraction.describe("The most for all large weights together"),
      by: group.optional().describe("Applies it and cap to groups, such as company, in place of members"),
    })
    .optional()
    .describe("A limit on the large weights together, as in the 5/10/40 rule"),
  stages: z.array(stage).min(1).optional().describe("Caps that wait for a trigger, applied in order"),
  shrinkage: fraction.optional().describe("For minimum_variance: the cut in covariances. By default 0.1"),
  turnover: fraction.optional().describe("For minimum_variance: the most that a review buys"),
});

export type Weighting = z.output<typeof keys>;

function check(weight: Weighting, refuse: Refuse): void {
  const { by, cap = 1, floor = 0, concentration } = weight;
  const idle = (...names: (keyof Weighting)[]): void =>
    names.forEach((key) => refuse(key, weight[key] !== undefined && `It cannot be used with by: ${by}.`));
  if (by === MINIMUM_VARIANCE) {
    idle("times", "inverse", "concentration", "stages");
    refuse("months", weight.months === undefined && `This key is needed for ${by}.`);
  } else {
    idle("shrinkage", "turnover");
    refuse("months", monthsFault(weight));
  }
  if (by === EQUAL) idle("inverse");
  for (const key of ["cap", "floor", "groups", "concentration"] as const)
    refuse(
      key,
      weight.stages && weight[key] !== undefined && "It cannot be used with stages, which could undo it.",
    );
  refuse("floor", floor > cap && "It is above the cap.");
  refuse("floor", concentration && floor > concentration.above && "It is above the concentration's above.");
}

export const weight = z.union([keys.check(together(check)), z.literal(EQUAL)], {
  error: "Expected equal, or keys such as { by: market_cap }.",
});

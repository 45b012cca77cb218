import { param, z } from "@indexwright/core";
import { count, months, type Refuse, share, together } from "./keys.js";
import { FIGURE_NAMES, figureNamed, measureName, monthsFault, TEXT_NAMES } from "./measures.js";

// One item of `select`: a measure, and what it takes to pass.

export const COMPARISONS = ["atLeast", "above", "atMost", "below"] as const;
const LIMITS = [...COMPARISONS, "top", "cover"] as const;
const TESTS = ["has", "oneOf", "noneOf", ...LIMITS, "rank"] as const;

const values = z
  .array(z.union([z.string(), z.number(), z.boolean()], "Expected text, a number, true or false."))
  .min(1, "Expected at least one value.");

const keys = z.strictObject({
  by: measureName([...FIGURE_NAMES, ...TEXT_NAMES]).describe("A measure, or a field of facts"),
  months: months.optional(),
  has: z.literal(true).optional().describe("Keeps those that have a value"),
  oneOf: values.optional().describe("Keeps those with one of these values"),
  noneOf: values.optional().describe("Drops those with one of these values"),
  atLeast: z.number().optional().describe("Keeps those with this value or more"),
  above: z.number().optional().describe("Keeps those with more than this value"),
  atMost: z.number().optional().describe("Keeps those with this value or less"),
  below: z.number().optional().describe("Keeps those with less than this value"),
  top: count.optional().describe("Keeps so many of the best"),
  cover: share.optional().describe("Keeps the best until they have this fraction of the measure's total"),
  rank: z.literal(true).optional().describe("Puts them in order, and drops none"),
  lowest: z.boolean().optional().describe("The lowest value is the best"),
  per: measureName(TEXT_NAMES).optional().describe("Applies top or cover within each of these groups"),
  companies: z.boolean().optional().describe("Judges companies, with their lines summed"),
  held: z.number().optional().describe("The limit for those that the index holds"),
  buffer: z
    .tuple([count, count], "Expected two ranks in brackets, such as [32, 48].")
    .optional()
    .describe("With top: the rank at which any security is in, and the rank to which a holding stays"),
  onlyIn: param
    .months([], "")
    .unwrap()
    .optional()
    .describe("The months of the reviews at which the rule applies"),
});

export type Rule = z.output<typeof keys>;

function checkMeasure(rule: Rule, refuse: Refuse): void {
  const figure = figureNamed(rule.by);
  refuse("months", monthsFault(rule));
  if (TEXT_NAMES.includes(rule.by)) {
    for (const key of [...LIMITS, "rank"] as const)
      refuse(key, rule[key] !== undefined && `${rule.by} is no number. Use oneOf or noneOf.`);
  }
  for (const key of ["oneOf", "noneOf"] as const) {
    const given = rule[key] ?? [];
    refuse(key, figure && given.some((each) => typeof each !== "number") && `${rule.by} is a number.`);
    const stray = given.find((each) => !CODES[rule.by]?.test(String(each)));
    refuse(key, Object.hasOwn(CODES, rule.by) && stray !== undefined && `${stray} is no ${rule.by} code.`);
  }
  refuse(
    "companies",
    rule.companies && figure && !figure.isAdditive && `Lines' ${rule.by} cannot be summed.`,
  );
}

/** A value of another form would match nothing in silence. */
const CODES: Readonly<Record<string, RegExp>> = {
  country: /^[A-Z]{2}$/,
  exchange: /^[A-Z0-9]{4}$/,
  currency: /^([A-Z]{3}|GBp|ZAc)$/,
};

function checkHeld(rule: Rule, refuse: Refuse): void {
  const { held, top, cover, buffer } = rule;
  if (buffer && top !== undefined) {
    const isAround = buffer[0] <= top && top <= buffer[1];
    refuse("buffer", !isAround && `Expected a rank up to ${top}, and then one from ${top}.`);
  }
  if (held === undefined) return;
  const limits = LIMITS.filter((key) => rule[key] !== undefined);
  if (limits.length !== 1) return refuse("held", `It needs exactly one of ${LIMITS.join(", ")} beside it.`);
  refuse("held", buffer && "Give buffer or held, not both.");
  refuse("held", top !== undefined && !count.safeParse(held).success && "Expected a rank, as for top.");
  refuse(
    "held",
    cover !== undefined && !share.safeParse(held).success && "Expected a fraction, as for cover.",
  );
}

function check(rule: Rule, refuse: Refuse): void {
  const has = (...names: (keyof Rule)[]): boolean => names.some((name) => rule[name] !== undefined);
  if (!has(...TESTS)) return refuse(undefined, `A rule needs one of ${TESTS.join(", ")}.`);
  refuse("cover", has("top") && has("cover") && "Give top or cover. For both, write two rules.");
  const idle = (key: keyof Rule, ...needed: (keyof Rule)[]): void =>
    refuse(key, has(key) && !has(...needed) && `It has no effect without ${needed.join(" or ")}.`);
  idle("lowest", "top", "cover", "rank");
  idle("per", "top", "cover");
  idle("buffer", "top");
  idle("companies", ...LIMITS, "rank");
  checkMeasure(rule, refuse);
  checkHeld(rule, refuse);
}

export const rule = keys.check(together(check));

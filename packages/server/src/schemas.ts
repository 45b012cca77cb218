// The parameters and the answers. The first are checked by these, and /openapi.json is made from both.

import { tryParseDay } from "@indexwright/core";
import { z } from "zod";
import { LIMITS } from "./limits.js";

const date = z.string().meta({ format: "date" });
const decimal = z.string().describe("Decimal text, with the places that were published.");
const optionalText = z.string().optional();
const texts = z.array(z.string()).readonly();

const givenText = z.string("Give it once.").min(1, "Give a value, or leave it out.");
const givenCount = (least: number): z.ZodOptional<z.ZodString> =>
  givenText.regex(new RegExp(`^(?=[${least}-9])\\d{1,15}$`), `Give a whole number from ${least}.`).optional();

export const givenDate = givenText
  .refine(
    (text) => /^\d{4}-\d\d-\d\d$/.test(text) && tryParseDay(text) !== undefined,
    "Give a date as YYYY-MM-DD.",
  )
  .meta({ format: "date" })
  .optional();
export const givenName = givenText.optional();
export const asOf = givenName.describe(
  "Reads the ledger as it was after an entry's number, at an ISO time with its offset, or at a day's end in UTC.",
);
export const paging = {
  limit: givenCount(1).describe(`The rows of a page: ${LIMITS.pageRows} by default, and at most.`),
  offset: givenCount(0).describe("The rows to skip."),
};
export const format = z
  .enum(["json", "csv"], "Give json or csv.")
  .optional()
  .describe("In place of the Accept header.");
export const ofIndex = z.object({ id: z.string().describe("An index's id.") });

const next = z.string().nullable().describe("The path of the next page, or null on the last.");
const level = z.object({ date, level: decimal, status: z.enum(["ok", "estimated"]) });
const series = level
  .partial()
  .extend({ name: z.string(), currency: optionalText, previous: level.optional() });
const hold = z.object({
  date,
  id: z.string(),
  gate: z.string(),
  file: optionalText,
  row: z.number().optional(),
  before: z.number().optional(),
  after: z.number().optional(),
  problem: z.string(),
  cause: z.string(),
  effect: z.object({ series: z.string(), points: z.number(), level: decimal }).optional(),
});
const stoppage = z.object({
  status: z.enum(["held", "refused", "waiting"]),
  recordedAt: z.string(),
  message: optionalText,
  holds: z.array(hold).readonly().optional(),
});
const index = z.object({
  id: z.string(),
  name: optionalText,
  series: z.array(series),
  lastDate: date.optional(),
  nextDate: date.optional().describe("The next calculation day."),
  ended: z.boolean(),
  behind: z.boolean().describe("Whether the next calculation day is over, in UTC."),
  versions: z.record(z.string(), z.string()),
  disclosures: texts,
  nextReview: z.object({ selectionDate: date, adjustmentDate: date }).optional(),
  stoppage: stoppage.optional().describe("Why the last publish stopped short."),
});
const event = z.object({
  kind: z.enum(["restatement", "forward", "withdrawal", "override", "acceptance", "method", "revision"]),
  index: z.string(),
  entry: z.number(),
  previousEntry: z.number().optional().describe("As of this, the old levels can be read."),
  recordedAt: z.string(),
  from: date.optional(),
  through: date.optional(),
  reason: optionalText,
  author: optionalText,
  causes: texts.optional(),
  changes: texts.optional(),
  missing: texts.optional(),
  accepted: z
    .array(z.object({ id: z.string(), description: z.string() }))
    .readonly()
    .optional(),
  levels: z
    .array(z.object({ series: z.string(), date, before: decimal.optional(), after: decimal.optional() }))
    .optional(),
});

export type Level = z.infer<typeof level>;
export type SeriesState = z.infer<typeof series>;
export type ShownStoppage = z.infer<typeof stoppage>;
export type IndexState = z.infer<typeof index>;
export type ShownEvent = z.infer<typeof event>;

const disclosures = texts.optional();
const rowsOf = (row: z.ZodType): z.ZodType =>
  z.object({ index: z.string(), date, rows: z.array(row), next, disclosures });
const figure = z.union([z.string(), z.number()]);
const parts = z.array(z.looseObject({}));

export const ANSWERS = {
  indices: z.object({
    entry: z.number(),
    invented: z.boolean(),
    levelsOnly: z.boolean(),
    indices: z.array(index),
    withdrawn: texts.describe("The indices whose days are all withdrawn."),
    next,
  }),
  levels: z.object({ levels: z.array(level), next, disclosures }),
  history: z.object({ index: z.string(), events: z.array(event), next }),
  basket: rowsOf(
    z.object({
      ...{ series: z.string(), date, id: z.string(), name: z.string(), currency: z.string() },
      ...{ price: figure, fx: figure, shares: figure, value: figure, weight: figure, divisor: figure },
    }),
  ),
  notices: rowsOf(
    z.object({
      ...{
        index: z.string(),
        date,
        kind: z.string(),
        type: z.string(),
        id: optionalText,
        name: optionalText,
      },
      ...{
        effective_date: date,
        effective_time: z.string(),
        announce_by: date.optional(),
        details: z.string(),
      },
    }),
  ),
  explanation: z
    .looseObject({
      index: z.string(),
      date,
      series: parts,
      selections: parts,
      decisions: parts,
      notes: parts,
    })
    .describe('What "indexwright explain --json" prints.'),
  health: z.object({ status: z.literal("ok") }),
};

const problem = z.object({
  title: z.string(),
  status: z.number(),
  detail: z.string(),
  nearest: optionalText,
});

/** A route's responses, from its JSON and the media types of any text that it gives. */
export function responses(json: z.ZodType | undefined, ...textTypes: string[]): Record<string, unknown> {
  const content = Object.fromEntries(textTypes.map((type) => [type, { schema: z.string() }]));
  return {
    200: {
      description: "The answer.",
      content: { ...(json && { "application/json": { schema: json } }), ...content },
    },
    default: { description: "A refusal.", content: { "application/problem+json": { schema: problem } } },
  };
}

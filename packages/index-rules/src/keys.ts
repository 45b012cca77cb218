import { tryParseDay, z } from "@indexwright/core";

// Kinds of value that several parts of the parameters have.

const FRACTION = "Expected a fraction above 0 and up to 1, such as 0.15 for 15%.";
const DATE = "Expected a date of the form YYYY-MM-DD.";

export const share: z.ZodNumber = z.number().gt(0, FRACTION).max(1, FRACTION);
export const fraction: z.ZodNumber = z.number().min(0).max(1, "Expected a fraction, such as 0.15 for 15%.");
export const count: z.ZodInt = z.int().min(1, "Expected a whole number from 1.");
export const months: z.ZodInt = count.max(1200).describe("The months up to the selection day that it covers");
export const date: z.ZodString = z
  .string(DATE)
  .refine((text) => tryParseDay(text) !== undefined, DATE)
  .meta({ format: "date" });

/** Reports a fault at a key, if there is one. */
export type Refuse = (key: string | undefined, message: string | false | undefined) => void;

/** A check of several keys together, for when each is valid by itself. */
export function together<Value>(check: (value: Value, refuse: Refuse) => void): z.core.$ZodCheck<Value> {
  return z.superRefine((value: Value, context) => {
    if (context.issues.length > 0) return;
    check(value, (key, message) => {
      const path = key?.split(".").map((part) => (/^\d+$/.test(part) ? Number(part) : part)) ?? [];
      if (message) context.addIssue({ code: "custom", path, message });
    });
  });
}

import { z } from "zod";

/** An ISO 4217 code, or that of a minor unit, such as `GBp` for pence. */
export const currencyCode: z.ZodString = z
  .string()
  .regex(/^([A-Z]{3}|GBp|ZAc)$/, "expected a three-letter currency code such as USD, or GBp for pence");

export const countryCode: z.ZodString = z
  .string()
  .regex(/^[A-Z]{2}$/, "expected a two-letter country code such as JP");

/** For a country that is compared with an exchange's, where a wrong code would match nothing in silence. */
export const listingCountryCode: z.ZodString = countryCode.regex(
  /^(?!UK)/,
  "expected GB for the United Kingdom",
);

export const exchangeCode: z.ZodString = z
  .string()
  .regex(/^[A-Z0-9]{4}$/, "expected an exchange's MIC such as XNYS");

export const fraction: z.ZodNumber = z
  .number()
  .min(0)
  .max(1, "expected a fraction from 0 to 1, such as 0.15 for 15%");

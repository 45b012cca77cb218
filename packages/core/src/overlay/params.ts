import { z } from "zod";
import { param } from "../plugin/param.js";
import { currencyCode } from "../tables/cells.js";

const places = z.int().min(0).max(12);

/** The parameters that every overlay has. */
export const overlayParams: {
  readonly underlying: z.ZodString;
  readonly baseLevel: z.ZodDefault<z.ZodNumber>;
  readonly currency: z.ZodOptional<z.ZodString>;
  readonly returns: z.ZodDefault<z.ZodType<"price" | "net" | "gross">>;
  readonly launch: z.ZodOptional<z.ZodType<string>>;
  readonly places: z.ZodDefault<z.ZodNumber>;
  readonly chain: z.ZodDefault<z.ZodType<"unrounded" | "published">>;
  readonly returnPlaces: z.ZodOptional<z.ZodNumber>;
} = {
  underlying: z.string().min(1).describe("A series of another index of the config, or of the levels table"),
  baseLevel: z.number().positive().default(100).describe("The level on the first day"),
  currency: currencyCode.optional().describe("By default the underlying's, where that is known"),
  returns: z
    .enum(["price", "net", "gross"])
    .default("price")
    .describe("What an underlying of the levels table does with dividends. It is only a label"),
  launch: param.date("", "").unwrap().optional().describe("The first day that is live and not backtest"),
  places: places.default(2).describe("Decimal places of the published level"),
  chain: z
    .enum(["unrounded", "published"])
    .default("unrounded")
    .describe("The level from which the calculation goes on"),
  returnPlaces: places.optional().describe("Decimal places of the underlying's return: 4 is 0.01%"),
};

/** The parameters of an overlay that earns or pays interest, with its usual days in a year. */
export function interestParams(dayCount: number): {
  readonly rate: z.ZodOptional<z.ZodString>;
  readonly dayCount: z.ZodDefault<z.ZodNumber>;
} {
  return {
    rate: z.string().min(1).optional().describe("A name in the rates table. Without one, the rate is 0"),
    dayCount: z.number().positive().default(dayCount).describe("Days in a year"),
  };
}

/** What the overlay calculator reads of an overlay's parameters. */
export interface OverlayParams extends z.output<z.ZodObject<typeof overlayParams>> {
  readonly rate?: string;
  /** By default 365. */
  readonly dayCount?: number;
}

import { z } from "zod";
import { actionsTable } from "./actions.js";
import { countryCode, currencyCode, exchangeCode, fraction, listingCountryCode } from "./cells.js";
import { decisionsTable } from "./decisions.js";
import { column, defineTable, type TableSchema } from "./schema.js";

const { day, value } = column;
const text = z.string();
const positive = z.number().positive("expected a number above 0");

const MIDPOINT =
  "CRSP puts a minus sign before the midpoint of bid and ask, on a day without a trade. If that is what it is, drop the sign to use it, or remove the row.";

/** The tables that every dataset may have. docs/data.md describes them. */
export const standardTables = {
  securities: defineTable(
    "securities",
    z.object({
      id: text,
      exchange: exchangeCode,
      currency: currencyCode,
      country: countryCode,
      name: text.optional(),
      company: text.optional(),
      isin: text.optional(),
      listing_country: listingCountryCode.optional(),
      primary: z.boolean().optional(),
      from: day.optional(),
    }),
    { key: ["id", "from"], datedBy: "from" },
  ),
  prices: defineTable(
    "prices",
    z.object({ date: day, id: text, close: positive, volume: z.number().min(0).optional() }),
    {
      key: ["id", "date"],
      datedBy: "date",
      skipIfBlank: "close",
      remedy: (name, close) => (name === "close" && Number(close) < 0 ? MIDPOINT : undefined),
    },
  ),
  actions: actionsTable,
  fx: defineTable(
    "fx",
    z.object({
      date: day,
      base: currencyCode,
      quote: currencyCode,
      spot: positive,
      forward_1m: positive.optional(),
      unit: positive.optional(),
    }),
    { key: ["base", "quote", "date"], datedBy: "date", skipIfBlank: "spot" },
  ),
  rates: defineTable("rates", z.object({ name: text, date: day, rate: z.number() }), {
    key: ["name", "date"],
    datedBy: "date",
    skipIfBlank: "rate",
  }),
  withholding: defineTable("withholding", z.object({ country: countryCode, from: day, rate: fraction }), {
    key: ["country", "from"],
    datedBy: "from",
  }),
  facts: defineTable(
    "facts",
    z.object({ date: day, id: text, field: text, value: value.optional(), as_of: day.optional() }),
    { key: ["field", "id", "date", "as_of"], datedBy: "date" },
  ),
  members: defineTable("members", z.object({ list: text, id: text, from: day, to: day.optional() }), {
    key: ["list", "id", "from"],
    datedBy: "from",
    check: ({ from, to }) =>
      to !== undefined && to < from ? "The membership ends before it begins." : undefined,
  }),
  decisions: decisionsTable,
  calendars: defineTable(
    "calendars",
    z.object({
      exchange: exchangeCode,
      date: day,
      status: z.enum(["closed", "early_close", "open", "disrupted"]),
    }),
    { key: ["exchange", "date"], datedBy: "date" },
  ),
  levels: defineTable(
    "levels",
    z.object({ series: text, date: day, level: positive, status: text.optional() }),
    {
      key: ["series", "date"],
      datedBy: "date",
      skipIfBlank: "level",
    },
  ),
} as const;

export type StandardTable = keyof typeof standardTables;

/** The standard tables and the plugins' own. One that is named rates, as plugins did before there was a standard one, wins. */
export function allTables(pluginTables: readonly TableSchema[]): TableSchema[] {
  const isReplaced = ({ name }: TableSchema): boolean =>
    name === "rates" && pluginTables.some((own) => own.name === name);
  return [...Object.values<TableSchema>(standardTables).filter((each) => !isReplaced(each)), ...pluginTables];
}

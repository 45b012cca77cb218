import { type ActionType, ADJUSTMENT_TYPES, EXIT_TYPES } from "@indexwright/corporate-actions";
import { z } from "zod";
import { currencyCode, fraction } from "./cells.js";
import { column, defineTable, type TableSchema } from "./schema.js";
import { unusedCells } from "./unused.js";

const row = z.object({
  id: z.string(),
  ex_date: column.day,
  type: z.enum([...ADJUSTMENT_TYPES, ...EXIT_TYPES]),
  amount: z.number().min(0).optional(),
  currency: currencyCode.optional(),
  ratio: z.number().positive().optional(),
  price: z.number().min(0).optional(),
  other_id: z.string().optional(),
  final_amount: z.number().min(0).optional(),
  confirmed_on: column.day.optional(),
  dividend_disadvantage: z.number().min(0).optional(),
  withholding: fraction.optional(),
  announced_on: column.day.optional(),
  qualifier: z.string().optional(),
});

export type ActionRow = z.output<typeof row>;

const TERMS: Partial<Record<ActionType, readonly (keyof ActionRow)[]>> = {
  cash_dividend: ["amount"],
  special_dividend: ["amount"],
  spin_off: ["other_id", "ratio"],
  rights: ["ratio", "price"],
  repurchase: ["ratio", "price"],
  split: ["ratio"],
  stock_dividend: ["ratio"],
  capital_reduction: ["ratio"],
  rename: ["other_id"],
};

type Columns = readonly (keyof ActionRow)[];

const OF_ANY: Columns = ["id", "ex_date", "type", "announced_on"];
const OF_DIVIDENDS: Columns = ["currency", "withholding", "final_amount", "confirmed_on", "qualifier"];
const OF_EXITS: Columns = ["price", "currency", "other_id", "ratio"];

/** What a type may have beside its terms. */
const OPTIONS: Partial<Record<ActionType, Columns>> = {
  cash_dividend: OF_DIVIDENDS,
  special_dividend: OF_DIVIDENDS,
  spin_off: ["price", "currency"],
  rights: ["currency", "dividend_disadvantage"],
  repurchase: ["currency"],
  stock_dividend: ["qualifier"],
  rename: ["ratio"],
};

function unused(action: ActionRow): string | undefined {
  return unusedCells(action, [
    ...OF_ANY,
    ...(TERMS[action.type] ?? OF_EXITS),
    ...(OPTIONS[action.type] ?? []),
  ]);
}

function check(action: ActionRow): string | undefined {
  const { type, ratio } = action;
  const lacking = TERMS[type]?.filter((term) => action[term] === undefined) ?? [];
  if (lacking.length > 0) return `A ${type} needs its ${lacking.join(" and ")}.`;
  if (type === "repurchase" && ratio! >= 1)
    return "A repurchase's ratio is the fraction tendered, and must be below 1.";
  if (action.other_id === action.id) return `The other_id of a ${type} cannot be the security itself.`;
  if ((action.final_amount === undefined) !== (action.confirmed_on === undefined)) {
    return "A final_amount needs the day it was confirmed_on, and the other way round.";
  }
  if (TERMS[type]) return undefined;
  if (ratio !== undefined && action.other_id === undefined)
    return `A ${type} with a ratio needs the acquirer as other_id.`;
  if (action.amount !== undefined && action.price === undefined) {
    return `A ${type} has no amount: give all that a share is worth at the exit as its price.`;
  }
  return undefined;
}

/** Two dividends or issues of a day that are closer than this are taken for one, entered twice with different rounding. */
const SAME_DIVIDEND = 0.05;

function isAlike(a: number, b: number): boolean {
  return Math.abs(a - b) <= SAME_DIVIDEND * Math.max(a, b);
}

function clash(a: ActionRow, b: ActionRow): boolean {
  if (a.type === "spin_off") return a.other_id === b.other_id;
  if (a.type.endsWith("_dividend") && a.qualifier && b.qualifier && a.qualifier !== b.qualifier) return false;
  if (a.type === "stock_dividend") return isAlike(a.ratio!, b.ratio!);
  // The same rights can be given in two currencies.
  if (a.type === "rights")
    return isAlike(a.ratio!, b.ratio!) && (a.currency !== b.currency || isAlike(a.price!, b.price!));
  if (a.type !== "cash_dividend" && a.type !== "special_dividend") return true;
  return isAlike(a.amount!, b.amount!);
}

export const actionsTable: TableSchema<ActionRow> = defineTable("actions", row, {
  key: ["id", "ex_date", "type"],
  datedBy: "ex_date",
  check,
  unused,
  clash,
});

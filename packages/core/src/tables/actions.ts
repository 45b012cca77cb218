import { type Action, type ActionType, ADJUSTMENT_TYPES, EXIT_TYPES } from "@indexwright/corporate-actions";
import { z } from "zod";
import { currencyCode, fraction } from "./cells.js";
import { column, defineTable, type TableSchema } from "./schema.js";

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
};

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

/** Two dividends of a day that are closer than this are taken for one, entered twice with different rounding. */
const SAME_DIVIDEND = 0.05;

function clash(a: ActionRow, b: ActionRow): boolean {
  if (a.type === "spin_off") return a.other_id === b.other_id;
  if (a.type !== "cash_dividend" && a.type !== "special_dividend") return true;
  return Math.abs(a.amount! - b.amount!) <= SAME_DIVIDEND * Math.max(a.amount!, b.amount!);
}

export const actionsTable: TableSchema<ActionRow> = defineTable("actions", row, {
  key: ["id", "ex_date", "type"],
  datedBy: "ex_date",
  check,
  clash,
});

/** The action of a valid row. `currency` is the security's. */
export function toAction(from: ActionRow, currency: string): Action {
  const { id, type, ex_date: exDate, announced_on: announcedOn, ratio, price, other_id: otherId } = from;
  switch (type) {
    case "cash_dividend":
    case "special_dividend": {
      const { amount, withholding, final_amount: finalAmount, confirmed_on: on } = from;
      const confirmed = finalAmount === undefined ? undefined : { amount: finalAmount, on: on! };
      return {
        id,
        type,
        exDate,
        announcedOn,
        amount: amount!,
        currency: from.currency ?? currency,
        withholding,
        confirmed,
      };
    }
    case "spin_off":
      return { id, type, exDate, announcedOn, child: otherId!, ratio: ratio!, price };
    case "rights":
    case "repurchase":
      return {
        id,
        type,
        exDate,
        announcedOn,
        ratio: ratio!,
        price: price!,
        dividendDisadvantage: from.dividend_disadvantage,
      };
    case "split":
    case "stock_dividend":
    case "capital_reduction":
      return { id, type, exDate, announcedOn, ratio: ratio! };
    default:
      return {
        id,
        type,
        exDate,
        announcedOn,
        price,
        acquirer: ratio === undefined ? undefined : { id: otherId!, ratio },
      };
  }
}

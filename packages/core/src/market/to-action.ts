import type { Action } from "@indexwright/corporate-actions";
import type { ActionRow } from "../tables/actions.js";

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
    case "rename":
      return { id, type, exDate, announcedOn, newId: otherId!, ratio: ratio ?? 1 };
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

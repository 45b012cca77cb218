import { type Action, Decimal } from "@indexwright/corporate-actions";
import type { ActionRow } from "../tables/actions.js";
import type { Rates } from "./rates.js";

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

/**
 * The action with its prices in `own`, the currency of the security that they are prices of.
 * They convert when they are read, so that only an index that needs the rate can lack it.
 */
export function withPricesIn(own: string, action: Action, row: ActionRow, rates: Rates): Action {
  const { currency = own, price, dividend_disadvantage: dividendDisadvantage } = row;
  if (currency === own || price === undefined || !("price" in action)) return action;
  const converted = (value: number): PropertyDescriptor => ({
    enumerable: true,
    get: () =>
      value && new Decimal(value).times(rates.exact(currency, own, action.exDate - 1).value).toNumber(),
  });
  return Object.defineProperties(
    { ...action, quoted: { currency, price, dividendDisadvantage } },
    {
      price: converted(price),
      ...(dividendDisadvantage !== undefined && { dividendDisadvantage: converted(dividendDisadvantage) }),
    },
  );
}

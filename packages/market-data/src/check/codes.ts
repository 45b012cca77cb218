import type { Finding, StandardTable } from "@indexwright/core/host";

type Kind = Pick<Finding, "severity" | "remedy"> & { readonly table: StandardTable };

const error = (table: StandardTable, remedy: string): Kind => ({ severity: "error", table, remedy });
const warning = (table: StandardTable, remedy: string): Kind => ({ severity: "warning", table, remedy });

/** An error cannot be right. A warning is unlikely to be, but a real market can produce it. */
export const CODES = {
  "unit-change": error(
    "prices",
    "Give all the closes in the unit of the security's currency. For a vendor's file, import --repair-units does that.",
  ),
  "missing-split": warning("prices", "If there was a split, add it to the actions table."),
  "partly-adjusted": warning("prices", "Give all the closes as traded."),
  "price-spike": warning("prices", "Correct the close, or remove it so that the one before is carried."),
  "price-jump": warning("prices", "Check the close, and look for an action that is not recorded."),
  "stale-price": warning("prices", "If the closes were filled in, replace them or remove them."),
  "price-gap": warning("prices", "Add the closes, unless trading was suspended."),
  "prices-stop": warning("prices", "Add the later closes, or the exit to the actions table."),
  "closes-after-exit": warning(
    "prices",
    "An ex-date is the first day without the security. Correct it, or remove the closes. If it went on under another id, record a rename. If another security has the ticker now, give that an id of its own.",
  ),
  "closes-across-rename": warning(
    "prices",
    "Give the closes before the ex-date under the old id, and the others under the new one. Or correct the ex-date.",
  ),
  "rename-jump": warning("actions", "Check its ratio, its ex-date and the currencies of both ids."),
  "shifted-dates": warning(
    "prices",
    "Export the closes with the exchange's local dates. If it trades on that day of the week, say so in the calendars table.",
  ),
  "closed-day": warning(
    "prices",
    "Remove the row or correct its date. If the exchange was open, say so in the calendars table.",
  ),
  "missing-day": warning(
    "prices",
    "Add the closes, or mark the day closed or disrupted in the calendars table.",
  ),
  "no-calendar": warning("calendars", "Add its holidays to the calendars table."),
  "false-split": warning(
    "actions",
    "Give the closes as traded. If they are, correct the action's ratio or remove it.",
  ),
  "split-date": warning("actions", "Correct the ex-date, or the closes between the two days."),
  "impossible-action": error("actions", "Check its terms, its currency and its ex-date."),
  "unpriced-action": warning("actions", "Add the price or the rate that it needs."),
  "dividend-exceeds-price": error("actions", "Check its amount, its currency and its ex-date."),
  "duplicate-dividend": warning("actions", "If it was paid once, remove the row that is wrong."),
  "dividend-unit": warning("actions", "Check the amount and its currency."),
  "dividend-without-fall": warning("actions", "Check the ex-date, and the unit of the amount."),
  "fx-gap": warning("fx", "Add the rates. Until then the last one is carried."),
  "fx-jump": warning("fx", "Check that 1 base = spot × quote on both days."),
  "fx-contradiction": error("fx", "Correct or remove the row that is wrong: unit × base = spot × quote."),
  "fx-off-cross": warning("fx", "Check the direction and the unit of each of the three rates."),
  "missing-rate": warning("fx", "Add the pair to the fx table, or both currencies against EUR or USD."),
  "forward-off-spot": warning("fx", "Give the outright forward rate, in the direction of the spot rate."),
  "rate-in-percent": warning("rates", "Give it as a fraction a year, such as 0.0525 for 5.25%."),
  "unknown-id": warning("securities", "Add the security, or correct the id."),
  "currency-change": error(
    "securities",
    "Give the new quotation an id of its own, and join the two with a rename in the actions table, whose other_id is the new id.",
  ),
  "no-securities": warning(
    "securities",
    "Add securities.csv, with the columns id, exchange, currency and country.",
  ),
  "missing-series": error("levels", "Configure the index that calculates it, or add it to the levels table."),
  "start-outside-data": warning("prices", "Add the data, or give the index another start in the config."),
  "missing-withholding": warning(
    "withholding",
    "Add a row for the country, with a rate of 0 if there is no tax.",
  ),
  "no-prices": warning("securities", "Add its closes, or correct the id."),
} as const satisfies Record<string, Kind>;

export type Code = keyof typeof CODES;

/** `details` holds the place, and whatever differs from the code's usual severity, table or remedy. */
export function finding(code: Code, message: string, details: Partial<Finding> = {}): Finding {
  return { ...CODES[code], code, message, ...details };
}

import { type Day, formatDay, type Schedule } from "@indexwright/calendars";
import type { Decimal } from "@indexwright/corporate-actions";
import { IndexwrightError } from "../errors.js";
import type { MarketView } from "../market/view.js";

/** A spot rate and the one-month forward, in units of the quote for one of the base. */
export interface HedgeRates {
  readonly spot: Decimal;
  readonly forward: Decimal;
  /** Whether both were published for the day itself. */
  readonly isCurrent: boolean;
}

/** The day's rates or, failing those, the last spot rate plus the last forward points. */
export function hedgeRates(market: MarketView, base: string, quote: string): HedgeRates {
  const last = market.forward(base, quote);
  if (!last) {
    throw new IndexwrightError(
      "missing-data",
      `There is no ${base}/${quote} one-month forward on or before ${formatDay(market.day)}.`,
      "Add it to the fx table as forward_1m, or set a later start.",
    );
  }
  if (last.day === market.day) return { spot: last.spot, forward: last.forward, isCurrent: true };
  const spot = market.exactRate(base, quote).value;
  return { spot, forward: spot.plus(last.forward).minus(last.spot), isCurrent: false };
}

/** The rate for delivery on the schedule's next adjustment day after the day. On one, that is the whole forward. */
export function interpolatedForward({ spot, forward }: HedgeRates, day: Day, schedule: Schedule): Decimal {
  const [previous, next] = [schedule.onOrBefore(day).adjustmentDay, schedule.after(day).adjustmentDay];
  return spot.plus(
    forward
      .minus(spot)
      .times(next - day)
      .div(next - previous),
  );
}

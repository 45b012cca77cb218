import {
  type Day,
  type Decimal,
  formatDay,
  IndexwrightError,
  type MarketView,
  type Schedule,
} from "@indexwright/core";

/** FX(t) and F(t), in yen per dollar. */
export interface Rates {
  readonly spot: Decimal;
  readonly forward: Decimal;
  /** Whether both were published for the day itself. */
  readonly isCurrent: boolean;
}

/** The day's rates or, failing those (§3.3), the last spot rate plus the last forward points. */
export function ratesOn(market: MarketView): Rates {
  const quote = market.forward("USD", "JPY");
  if (!quote) {
    const problem = `There is no USD/JPY one-month forward on or before ${formatDay(market.day)}.`;
    throw new IndexwrightError(
      "missing-data",
      problem,
      "Add it to the fx table as forward_1m, or set a later start.",
    );
  }
  if (quote.day === market.day) return { spot: quote.spot, forward: quote.forward, isCurrent: true };
  const spot = market.exactRate("USD", "JPY").value;
  return { spot, forward: spot.plus(quote.forward).minus(quote.spot), isCurrent: false };
}

/** §3.1: FFX(t) towards the next FX Rebalancing Date after the day. On one, that is the whole forward. */
export function interpolatedForward({ spot, forward }: Rates, day: Day, schedule: Schedule): Decimal {
  const [previous, next] = [schedule.onOrBefore(day).adjustmentDay, schedule.after(day).adjustmentDay];
  return spot.plus(
    forward
      .minus(spot)
      .times(next - day)
      .div(next - previous),
  );
}

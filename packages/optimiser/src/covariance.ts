import { type Calendar, type Day, formatDay, IndexwrightError, type MarketView } from "@indexwright/core";

/** Each security's log returns between the calendar's days in (after, the view's day], adjusted and in one currency. */
export function logReturns(
  market: MarketView,
  ids: readonly string[],
  after: Day,
  calendar: Calendar,
  currency: string,
): Float64Array[] {
  const days = calendar.between(after, market.day);
  const returns = ids.map(() => new Float64Array(days.length));
  let previous = market.on(calendar.onOrBefore(after));
  days.forEach((day, column) => {
    const view = market.on(day);
    const returnOf = view.priceReturn(previous.day);
    ids.forEach((id, row) => {
      const own = returnOf(id);
      if (own === undefined || own <= -1) {
        const problem = `Its variance needs a price on each day from ${formatDay(calendar.onOrBefore(after))}.`;
        const remedy = "Add its earlier closes, or select only those with a volatility over the same months.";
        throw new IndexwrightError("missing-data", problem, remedy, { id });
      }
      const quoted = view.security(id).currency;
      const exchange = view.rate(quoted, currency) / previous.rate(quoted, currency);
      returns[row]![column] = Math.log((1 + own) * exchange);
    });
    previous = view;
  });
  return returns;
}

/** The sample covariances, with those off the diagonal shrunk. */
export function covariances(returns: readonly Float64Array[], shrinkage: number): number[][] {
  const centred = returns.map((series) => {
    const mean = series.reduce((total, each) => total + each, 0) / series.length;
    return series.map((each) => each - mean);
  });
  return centred.map((a, row) =>
    centred.map((b, column) => {
      let products = 0;
      for (let at = 0; at < a.length; at++) products += a[at]! * b[at]!;
      return ((column === row ? 1 : 1 - shrinkage) * products) / (a.length - 1);
    }),
  );
}

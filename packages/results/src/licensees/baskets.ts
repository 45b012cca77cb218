import { type Composition, type Day, type Engine, formatDay } from "@indexwright/core";

export const BASKET_COLUMNS = [
  "series",
  "date",
  "id",
  "name",
  "currency",
  "price",
  "fx",
  "shares",
  "value",
  "weight",
  "divisor",
] as const;

export type BasketRow = Readonly<Record<(typeof BASKET_COLUMNS)[number], string | number>>;

/** One row for each holding. A series' level is Σ price × fx × shares ÷ divisor over its rows. */
export function basketRows({ market }: Engine, day: Day, baskets: readonly Composition[]): BasketRow[] {
  const view = market.on(day);
  return baskets.flatMap(({ series, divisor, holdings }) =>
    holdings.map(({ id, currency, price, fx, shares, value, weight }) => {
      const name = view.has(id) ? view.security(id).name : id;
      return { series, date: formatDay(day), id, name, currency, price, fx, shares, value, weight, divisor };
    }),
  );
}

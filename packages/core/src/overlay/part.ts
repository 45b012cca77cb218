import { Decimal, figure } from "@indexwright/corporate-actions";

/** A number, or a quotient that is to be shown as one, such as d/B. */
export type Factor =
  Decimal | number | string | readonly [Decimal | number | string, Decimal | number | string];

/** A part of an overlay's move, in index points. */
export interface Part {
  readonly name: string;
  readonly points: Decimal;
  /** With its terms filled in. */
  readonly formula: () => string;
}

function show(value: Decimal | number | string): string {
  const text = figure(new Decimal(value));
  return text.startsWith("-") ? `(−${text.slice(1)})` : text;
}

/** The product of its factors. A `remark` follows the formula in explanations. */
export function part(name: string, factors: readonly Factor[], remark?: string): Part {
  const quotients = factors.map((factor) => [factor].flat());
  const product = (side: number): Decimal =>
    quotients.reduce<Decimal>((total, each) => total.times(each[side] ?? 1), new Decimal(1));
  return {
    name,
    points: product(0).div(product(1)),
    formula: () =>
      quotients.map((each) => each.map(show).join("/")).join(" × ") + (remark ? `, ${remark}` : ""),
  };
}

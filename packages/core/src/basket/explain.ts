import { Decimal } from "@indexwright/corporate-actions";
import { compareText } from "../collections.js";
import type { Contribution, Explanation } from "../plugin/records.js";
import type { Basket } from "./basket.js";
import { compositionOf } from "./composition.js";
import type { Overnight } from "./overnight.js";
import { Valuation } from "./valuation.js";

/** The first day, on which there is no move to explain. */
export function explainStart(basket: Basket, { quotes }: Valuation, level: Decimal): Explanation {
  const composition = compositionOf(basket, quotes);
  return { series: basket.series.name, level: level.toString(), contributions: [], effects: [], composition };
}

/**
 * Splits the move from the previous close. Nothing here is a remainder:
 * each part has its own formula, so that their adding up is a check on the calculation.
 */
export function explainMove(night: Overnight, closing: Valuation): Explanation {
  const { basket, previous, movements, scale } = night;
  const book = basket.previous;
  const opening = new Valuation(book.positions, basket.series.currency, previous);
  const composition = compositionOf(basket, closing.quotes);
  const before = new Map(book.positions.map((position) => [position.id, opening.valueOf(position)]));
  const after = new Map(composition.holdings.map((holding) => [holding.id, holding]));
  // Scaling all shares is the same to the level as dividing the divisor.
  const divisor = new Decimal(basket.divisor).div(scale);
  const points = (value: Decimal | undefined): number => value?.div(divisor).toNumber() ?? 0;

  const ids = [...new Set([...before.keys(), ...after.keys(), ...movements.keys()])].sort(compareText);
  const contributions = ids.map((id): Contribution => {
    const { flow = 0, transfer = 0, gain = new Decimal(0), distributed } = movements.get(id) ?? {};
    const holding = after.get(id);
    const value = new Decimal(holding?.value ?? 0).div(scale);
    const atOldRate = holding ? value.div(holding.fx).times(night.rate(id)) : value;
    const invested = gain
      .plus(before.get(id) ?? 0)
      .plus(flow)
      .plus(transfer);
    return {
      id,
      price: points(atOldRate.minus(invested).minus(distributed ?? 0)) + gain.div(book.divisor).toNumber(),
      currency: holding && !night.rate(id).eq(holding.fx) ? points(value.minus(atOldRate)) : 0,
      distributions: points(distributed),
    };
  });

  const value = opening.exact.plus(night.total("gain"));
  const rounding = value
    .plus(night.total("flow"))
    .div(divisor)
    .minus(value.div(book.divisor))
    .toDecimalPlaces(20);
  return {
    series: basket.series.name,
    level: closing.exact.div(basket.divisor).toString(),
    previous: {
      day: previous.market.day,
      level: book.closed?.level ?? opening.exact.div(book.divisor).toString(),
    },
    contributions,
    effects: [
      ...(book.closed?.effects ?? []),
      ...(rounding.isZero() ? [] : [{ name: "Rounding of the divisor", points: rounding.toNumber() }]),
    ],
    ignored: night.ignored,
    composition,
  };
}

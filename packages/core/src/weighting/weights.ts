import { addMonths } from "@indexwright/calendars";
import { sum } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import type { Measure } from "../market/view.js";
import type { Weight, WeightingInput } from "../plugin/stages.js";

type Members = Pick<WeightingInput, "members">;
type MembersAndMarket = Pick<WeightingInput, "members" | "market">;

/** Weights in proportion to a measure, which every member must have. `name` labels it in explanations and errors. */
export function weightsBy({ members }: Members, name: string, measure: Measure): Weight[] {
  const values = members.map(({ id }) => {
    const value = measure(id);
    if (value !== undefined && value > 0 && value < Infinity) return value;
    const problem = `It cannot be weighted by "${name}", as it has ${value ?? "no value"} for that.`;
    const remedy = "Add the data behind it, or have the selector leave out such securities.";
    throw new IndexwrightError("missing-data", problem, remedy, { id });
  });
  const total = sum(values);
  return members.map(({ id }, at) => ({ id, weight: values[at]! / total, figures: { [name]: values[at]! } }));
}

export function equalWeights({ members }: Members): Weight[] {
  return members.map(({ id }) => ({ id, weight: 1 / members.length }));
}

/** In proportion to the scores that the selector gave. */
export function scoreWeights(input: Members): Weight[] {
  const scores = new Map(input.members.map(({ id, score }) => [id, score]));
  return weightsBy(input, "Score", (id) => scores.get(id)).map(({ id, weight }) => ({ id, weight }));
}

export function capitalisationWeights(
  input: MembersAndMarket,
  currency: string,
  kind: "full" | "free-float" = "full",
): Weight[] {
  if (!/^(full|free.?[fF]loat)$/.test(kind)) {
    const problem = `capitalisationWeights has no kind ${JSON.stringify(kind)}.`;
    throw new IndexwrightError("plugin", problem, 'Give "full" or "free-float".');
  }
  return kind === "full"
    ? weightsBy(input, `Market capitalisation (${currency})`, input.market.marketCap(currency))
    : weightsBy(
        input,
        `Free float market capitalisation (${currency})`,
        input.market.freeFloatMarketCap(currency),
      );
}

/** By the volatility over so many months up to the selection day. */
export function inverseVolatilityWeights(input: MembersAndMarket, months: number): Weight[] {
  const volatilityOf = input.market.volatility(addMonths(input.market.day, -months));
  return weightsBy(input, "Inverse volatility", (id) => {
    const volatility = volatilityOf(id);
    return volatility ? 1 / volatility : undefined;
  });
}

import {
  capped,
  equalWeights,
  type GroupLimit,
  stageCapped,
  type Weight,
  type Weighter,
  type WeightingInput,
  weightsBy,
} from "@indexwright/core";
import { minimumVarianceWeights } from "@indexwright/optimiser";
import { calendarOf } from "./calendar.js";
import { labelOf, numberOf, textOf } from "./measures.js";
import type { Params } from "./params.js";
import { tieBreakOf } from "./selector.js";
import { EQUAL, MINIMUM_VARIANCE, type Weighting } from "./weight.js";

function uncapped(input: WeightingInput, weight: Weighting, currency: string): Weight[] {
  const by = (measure: Weighting): Weight[] =>
    weightsBy(input, labelOf(measure, currency), numberOf(input.market, measure, currency));
  const first = weight.by === EQUAL ? equalWeights(input) : by(weight);
  if (weight.times === undefined && !weight.inverse) return first;
  // Each is weighed by itself first, so that an error names the one that is missing, and both are recorded.
  const factors = weight.times === undefined ? undefined : by({ by: weight.times });
  const products = new Map(
    first.map(({ id, weight: own }, at) => [
      id,
      (weight.inverse ? 1 / own : own) * (factors?.[at]!.weight ?? 1),
    ]),
  );
  return weightsBy(input, "Weight", (id) => products.get(id)).map((each, at) => ({
    ...each,
    figures: { ...first[at]!.figures, ...factors?.[at]!.figures },
  }));
}

function groupLimit({ market, members, warn }: WeightingInput, by: string, cap: number): GroupLimit {
  const of = textOf(market, by);
  const without = members.filter(({ id }) => of(id) === undefined).map(({ id }) => id);
  if (without.length > 0)
    warn(
      "no-group",
      `${without.join(", ")}: without a ${by}, each is capped as a group of its own. Add it to facts.`,
    );
  return { of, cap, name: by };
}

export function weighter(params: Params): Weighter {
  const { currency } = params;
  const weight: Weighting = params.weight === EQUAL ? { by: EQUAL } : params.weight;
  const { cap, floor, months, shrinkage, turnover } = weight;
  return {
    weigh(input): Weight[] {
      const { market } = input;
      const groups = (weight.groups ?? []).map((each) => groupLimit(input, each.by, each.cap));
      if (weight.by === MINIMUM_VARIANCE) {
        const risk = { currency, months: months!, calendar: calendarOf(params, market.exchanges), shrinkage };
        return minimumVarianceWeights(input, { ...risk, cap, floor, groups, turnover });
      }
      const weights = uncapped(input, weight, currency);
      if (weight.stages) {
        const stages = weight.stages.map(({ by, ...stage }) => ({
          ...stage,
          of: by === undefined ? undefined : groupLimit(input, by, stage.to).of,
        }));
        return stageCapped(weights, stages);
      }
      if (!weight.concentration)
        return (cap ?? floor ?? groups[0]) === undefined ? weights : capped(weights, { cap, floor, groups });
      const { by, above, total } = weight.concentration;
      const issuers = by === undefined ? undefined : groupLimit(input, by, cap ?? 1);
      const concentration = { above, total, of: issuers?.of, tieBreak: tieBreakOf(market, params) };
      return capped(weights, { cap, floor, groups: issuers ? [...groups, issuers] : groups, concentration });
    },
  };
}

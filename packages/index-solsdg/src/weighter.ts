import {
  inverseVolatilityWeights,
  rank,
  waterfallCapped,
  type Weight,
  type Weighter,
} from "@indexwright/core";
import type { Params } from "./params.js";

/** §1.5: inverse volatility. What is above the cap goes to the least volatile component that has room. */
export function weighter({ volatilityMonths, cap }: Params): Weighter {
  return {
    weigh(input): Weight[] {
      const weights = new Map(
        inverseVolatilityWeights(input, volatilityMonths).map((each) => [each.id, each]),
      );
      const tieBreak = input.market.freeFloatMarketCap("EUR");
      const order = rank(weights.keys(), (id) => weights.get(id)!.weight, { tieBreak });
      return waterfallCapped(
        order.map((id) => weights.get(id)!),
        cap,
      );
    },
  };
}

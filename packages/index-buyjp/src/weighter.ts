import { capped, figure, scoreWeights, type Weight, type Weighter } from "@indexwright/core";
import type { Params } from "./params.js";

/** §1.5: by Percentage Buyback Ratio, capped. */
export function weighter({ cap }: Params): Weighter {
  return {
    weigh({ members, warn }): Weight[] {
      const weights = scoreWeights({ members });
      const remaining = 1 - members.length * cap;
      if (remaining < 1e-12) return capped(weights, { cap });
      warn(
        "too-few-components",
        `With ${members.length} components, the cap of ${figure(cap * 100)}% cannot hold. ` +
          "Each gets the cap, and the rest is shared by buyback ratio.",
      );
      return weights.map(({ id, weight }) => ({ id, weight: cap + remaining * weight, uncapped: weight }));
    },
  };
}

import { comparable, figure, type Funnel } from "@indexwright/core";
import type { Params } from "./params.js";

export interface Restrictions {
  readonly volatilityPercentile: number;
  /** Of the yield threshold. */
  readonly yieldShare: number;
}

/** Odd steps raise the percentile, and even ones lower the yield threshold. */
function afterSteps(steps: number, { volatilityPercentile, looseningStep }: Params): Restrictions {
  return {
    volatilityPercentile: Math.min(
      1,
      comparable(volatilityPercentile + Math.ceil(steps / 2) * looseningStep),
    ),
    yieldShare: Math.max(0, comparable(1 - Math.floor(steps / 2) * looseningStep)),
  };
}

/** §2.1.7: selects afresh under ever looser restrictions, until there are enough components or none is left to lift. */
export function loosenedAsNeeded(select: (restrictions: Restrictions) => Funnel, params: Params): Funnel {
  for (let steps = 0; ; steps++) {
    const restrictions = afterSteps(steps, params);
    const { volatilityPercentile, yieldShare } = restrictions;
    const funnel = select(restrictions);
    if (funnel.ids.length >= Math.min(params.minComponents, params.components)) {
      const message =
        `The filters were loosened to a volatility percentile of ${figure(volatilityPercentile * 100)}% ` +
        `and ${figure(yieldShare * 100)}% of the yield threshold.`;
      return steps === 0 ? funnel : funnel.warn("filters-loosened", message);
    }
    if (volatilityPercentile === 1 && yieldShare === 0) {
      return funnel.warn(
        "too-few-components",
        `There are only ${funnel.ids.length} components with both filters lifted.`,
      );
    }
  }
}

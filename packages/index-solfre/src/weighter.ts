import { capped, type Weight, type Weighter, weightsBy } from "@indexwright/core";
import type { Params } from "./params.js";
import { averageDailyValue, shareClasses, totalMarketCap } from "./universe.js";

/** §2.3: the cube root of capitalisation times the Thematic Beta, between the floor and the Maximum Weight. */
export function weighter(params: Params): Weighter {
  return {
    weigh({ market, members }): Weight[] {
      // §2.2: beta falls by the same step for each Overall Rank, however many components there are.
      const step = (1 - params.lowestBeta) / Math.max(1, params.components - 1);
      const betas = new Map(members.map(({ id }, at) => [id, 1 - at * step]));
      const companies = new Set(members.map(({ id }) => market.security(id).company));
      const lines = market.ids().filter((id) => companies.has(market.security(id).company));
      const marketCap = totalMarketCap(market, shareClasses(market, lines).ids);
      const adv = averageDailyValue(market, params);
      const maximumWeight = (id: string): number => Math.min(params.cap, (adv(id) ?? 0) * params.capPerAdv);
      const initial = weightsBy({ members }, "Cube root of capitalisation × beta", (id) => {
        const cap = marketCap(id);
        return cap && Math.cbrt(cap) * betas.get(id)!;
      });
      return capped(initial, { floor: params.floor, cap: maximumWeight }).map((each) => ({
        ...each,
        figures: { "Thematic beta": betas.get(each.id)!, "Maximum weight": maximumWeight(each.id) },
      }));
    },
  };
}

import {
  addMonths,
  formatDay,
  Funnel,
  IndexwrightError,
  type MarketView,
  type Member,
  type Selection,
  type SelectionInput,
  type Selector,
} from "@indexwright/core";
import { buybacks, observationPeriod } from "./buybacks.js";
import type { Params } from "./params.js";

/** §4, Selection Pool (c) and (d). */
function largeAndLiquid(funnel: Funnel, market: MarketView, params: Params): Funnel {
  const adv = market.adv(addMonths(market.day, -params.advMonths), "JPY");
  return funnel
    .atLeast("Full market capitalisation (JPY)", market.marketCap("JPY"), params.minMarketCap)
    .atLeast(`${params.advMonths}-month ADV (JPY)`, adv, params.minAdv);
}

/** §2.1: the previous selection's members that may fill a short one, each with the ratio that it had there. */
function reserves(
  { market, previous = [] }: SelectionInput,
  chosen: readonly string[],
  params: Params,
): readonly Member[] {
  const ratios = new Map(
    previous.filter(({ id }) => !chosen.includes(id)).map(({ id, score }) => [id, score]),
  );
  const previousRatio = (id: string): number => {
    const ratio = ratios.get(id);
    if (ratio !== undefined) return ratio;
    const problem = "It is needed to top up the selection, but its previous buyback ratio is not known.";
    throw new IndexwrightError("missing-data", problem, "Give it as its score in the opening selection.", {
      id,
    });
  };
  return largeAndLiquid(Funnel.of(market, [...ratios.keys()]), market, params)
    .rank("Previous buyback ratio", previousRatio, { tieBreak: market.marketCap("JPY") })
    .selection().members;
}

/** An announcement that is lost to a gap in the securities table would otherwise pass for one that the rules drop. */
function warnOfUnusedAnnouncements(funnel: Funnel, ids: readonly string[], market: MarketView): void {
  const warn = (code: string, among: readonly string[], gap: string): void => {
    if (among.length > 0) funnel.warn(code, `The ${buybacks.name} table names ${among.join(", ")}, ${gap}.`);
  };
  const unknown = ids.filter((id) => !market.has(id));
  const unplaced = ids.filter((id) => market.has(id) && market.security(id).listingCountry === undefined);
  warn("unknown-id", unknown, "which the securities table lacks");
  warn(
    "unknown-country",
    unplaced,
    "whose exchange has no known country. Give a listing_country in securities",
  );
}

/** §2.1: the companies that announced the largest buybacks. */
export function selector(params: Params): Selector {
  return {
    select(input): Selection {
      const { market, schedule } = input;
      const since = schedule.onOrBefore(market.day - 1).selectionDay;
      const { announcements, buybackRatio } = observationPeriod(market, since);

      // §4, Selection Pool (a) and (b).
      const funnel = Funnel.of(market)
        .oneOf("Listing country", (id) => market.security(id).listingCountry, params.countries)
        .oneOf("Domicile", (id) => market.security(id).country, params.countries)
        .keep("Stock buyback", `announced after ${formatDay(since)}`, (id) => announcements.has(id))
        .keep("Shares outstanding", `known on ${formatDay(since)}`, (id) => buybackRatio(id) !== undefined)
        .above("Buyback ratio", buybackRatio, 0);
      largeAndLiquid(funnel, market, params).top("Buyback ratio", buybackRatio, params.maxComponents, {
        tieBreak: market.marketCap("JPY"),
      });

      warnOfUnusedAnnouncements(funnel, [...announcements.keys()], market);
      const { members } = funnel.selection();
      const least = Math.min(params.minComponents, params.maxComponents);
      if (members.length >= least) return funnel.selection();
      const kept = reserves(input, funnel.ids, params).slice(0, least - members.length);
      const limit = `by previous buyback ratio, up to ${least} components`;
      funnel.readmit(
        "Kept from the previous selection",
        limit,
        kept.map(({ id }) => id),
      );
      if (funnel.ids.length < least) {
        funnel.warn(
          "short-selection",
          `The selection has ${funnel.ids.length} of at least ${least} components, even after the top-up from the previous one. ` +
            "Check the buybacks and the data behind the rules.",
        );
      }
      return { ...funnel.selection(), members: [...members, ...kept] };
    },
  };
}

import {
  comparable,
  Funnel,
  groupBy,
  IndexwrightError,
  listingCountry,
  type MarketView,
  type Measure,
  rank,
  type Selection,
  type Selector,
  sum,
} from "@indexwright/core";
import { warnOfUnknownEconomies } from "./economies.js";
import { type Inputs, inputsOn } from "./inputs.js";
import { loosenedAsNeeded, type Restrictions } from "./loosening.js";
import type { Params } from "./params.js";
import { finalScores } from "./scores.js";
import { warnOfPercentages } from "./vendor.js";

/** §2.1: the capitalisation-weighted dividend yield of the largest stocks that are quoted in one currency. */
function yieldThreshold(
  members: readonly string[],
  market: MarketView,
  inputs: Inputs,
  params: Params,
): number {
  const { marketCap, dividendYield } = inputs;
  const currency = params.yieldBenchmarkCurrency;
  const quoted = members.filter(
    (id) => market.security(id).currency === currency && marketCap(id) !== undefined,
  );
  const largest = rank(quoted, marketCap).slice(0, params.yieldBenchmarkCount);
  const total = sum(largest.map((id) => marketCap(id)!));
  if (total > 0) return sum(largest.map((id) => marketCap(id)! * dividendYield(id)!)) / total;
  throw new IndexwrightError(
    "missing-data",
    `No member of ${params.referenceIndex} is quoted in ${currency} and has a market capitalisation, so there is no yield threshold.`,
    "Add shares_outstanding and free_float, or free_float_market_cap, to facts, or set yieldBenchmarkCurrency.",
  );
}

/** Those that fit under a sector cap, from ids in score order. */
function underSectorCap(ranked: readonly string[], economy: Measure<string>, cap: number): Set<string> {
  return new Set([...groupBy(ranked, economy).values()].flatMap((sector) => sector.slice(0, cap)));
}

/** §2.1.7: the highest Final Scores, under the lowest sector cap that leaves enough of them. */
function selectFinal(pool: Funnel, inputs: Inputs, { sectorCaps, components }: Params): Funnel {
  const { finalScore, figures } = finalScores(pool.ids, inputs);
  for (const [name, measure] of figures) pool.show(name, measure);
  const options = { tieBreak: inputs.marketCap };
  const ranked = pool.rank("Final score", finalScore, options).ids;
  const cap =
    sectorCaps.find((each) => underSectorCap(ranked, inputs.economy, each).size >= components) ??
    sectorCaps.at(-1)!;
  const fitting = underSectorCap(ranked, inputs.economy, cap);
  return pool
    .screen("Sector cap", `the ${cap} highest final scores of each economy`, (id) =>
      fitting.has(id)
        ? undefined
        : { value: finalScore(id), limit: `the ${cap} highest of ${inputs.economy(id)}` },
    )
    .top("Final score", finalScore, components, options);
}

/** §4.1, Trading Day: the committee may add a country that has four or more components. */
function warnOfOtherCountries(funnel: Funnel, market: MarketView, params: Params): void {
  const covered = params.exchanges.map(listingCountry);
  for (const [country, ids] of groupBy(funnel.ids, (id) => market.security(id).listingCountry)) {
    if (country === undefined || covered.includes(country) || ids.length < params.countryWarningAt) continue;
    const message = `${ids.length} components are listed in ${country}, whose holidays the schedule ignores.`;
    funnel.warn(
      "country-outside-calendar",
      `${message} The committee may add its exchange to the parameter exchanges.`,
    );
  }
}

/** §2.1: liquid stocks of low volatility and high yield, ranked by quality and value within their sectors. */
export function selector(params: Params): Selector {
  return {
    select({ market, schedule }): Selection {
      const inputs = inputsOn(market, schedule.calendar, params);
      const reference = Funnel.ofList(market, params.referenceIndex);
      warnOfPercentages(reference, market, inputs.volatility);
      warnOfUnknownEconomies(reference, inputs.economy);
      const withVolatility = reference.ids.filter((id) => inputs.volatility(id) !== undefined).length;
      const passing = (percentile: number): number => Math.floor(comparable(withVolatility * percentile));
      const calmestFirst = { lowest: true, tieBreak: inputs.marketCap };
      const threshold = yieldThreshold(reference.ids, market, inputs, params);

      // §2.1: the Score Relevant Pool Shares. Volatility comes first, as its rank is within the whole reference index.
      const pool = ({ volatilityPercentile, yieldShare }: Restrictions): Funnel =>
        reference
          .copy()
          .top("Realised volatility", inputs.volatility, passing(volatilityPercentile), calmestFirst)
          .has("Economy", inputs.economy)
          .above("ADV (EUR)", inputs.adv, params.minAdv)
          .above("Dividend yield", inputs.dividendYield, threshold * yieldShare);

      const funnel = loosenedAsNeeded(
        (restrictions) => selectFinal(pool(restrictions), inputs, params),
        params,
      );
      warnOfOtherCountries(funnel, market, params);
      return funnel.selection();
    },
  };
}

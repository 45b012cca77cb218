import {
  type Exclusion,
  type Funnel,
  groupBy,
  IndexwrightError,
  type MarketView,
  type Measure,
  type Needs,
} from "@indexwright/core";
import type { Params } from "./params.js";

const GRADES = ["D-", "D", "D+", "C-", "C", "C+", "B-", "B", "B+", "A-", "A", "A+"];
const CONTROVERSIES = ["human_rights", "labour_rights", "environment", "business_malpractice"].map(
  (theme) => `controversy_${theme}`,
);
const MILDER_CONTROVERSIES = ["none", "potential", "minor", "moderate", "severe"];
const WORLD_SHARES = ["coal", "oil", "gas", "fossil_fuels"].map((fuel) => `world_share_${fuel}`);
const FOSSIL_PRODUCTION = "fossil_fuel_production";

type Failure = Omit<Exclusion, "id"> | undefined;

export function esgNeeds({ salesLimits }: Params): Pick<Required<Needs>, "fields" | "screenedFields"> {
  const sales = Object.keys(salesLimits).map((area) => `sales_${area}`);
  return {
    fields: ["esg_rating", "esg_prime_threshold", "sdg_contribution"],
    screenedFields: [
      "sdg_limited_obstruction",
      "sdg_significant_obstruction",
      ...CONTROVERSIES,
      ...WORLD_SHARES,
      ...sales,
    ],
  };
}

function badFact(id: string, field: string, value: string | number, expected: string): IndexwrightError {
  return new IndexwrightError(
    "bad-data",
    `Its ${field} "${value}" is not ${expected}.`,
    "Correct the facts table.",
    { id },
  );
}

/** A share of a whole. A missing one counts as none. */
function shareOf(market: MarketView, field: string): (id: string) => number {
  const measure = market.number(field);
  return (id) => {
    const share = measure(id) ?? 0;
    if (share < 0 || share > 1) throw badFact(id, field, share, "a fraction from 0 to 1");
    return share;
  };
}

function gradeOf(market: MarketView, field: string): Measure {
  const textOf = market.text(field);
  return (id) => {
    const text = textOf(id);
    // Word processors turn the minus into a dash.
    const grade =
      text === undefined ? undefined : GRADES.indexOf(text.toUpperCase().replace(/\s*[-–−]$/, "-"));
    if (grade === -1) throw badFact(id, field, text!, `one of the grades ${GRADES.join(", ")}`);
    return grade;
  };
}

function ratingFailure(market: MarketView, { gradesBelowPrime }: Params): (id: string) => Failure {
  const [ratingOf, primeOf] = [gradeOf(market, "esg_rating"), gradeOf(market, "esg_prime_threshold")];
  return (id) => {
    const [rating, prime] = [ratingOf(id), primeOf(id)];
    if (rating === undefined || prime === undefined) return { limit: "a rating and a Prime threshold" };
    const least = Math.max(0, prime - gradesBelowPrime);
    return rating < least ? { value: GRADES[rating], limit: `at least ${GRADES[least]}` } : undefined;
  };
}

function controversyFailure(market: MarketView): (id: string) => Failure {
  const themes = CONTROVERSIES.map((field) => ({ field, severity: market.text(field) }));
  return (id) => {
    const field = themes.find(({ severity }) => /^very[ _-]?severe$/i.test(severity(id) ?? ""))?.field;
    return field === undefined ? undefined : { value: "very_severe", limit: `${field} not very_severe` };
  };
}

/** Another vendor's word or number for the worst level would otherwise pass for a mild one. */
function warnOfUnknownControversies(funnel: Funnel, market: MarketView): void {
  for (const field of CONTROVERSIES) {
    for (const [level, ids] of groupBy(funnel.ids, market.text(field))) {
      if (level === undefined || MILDER_CONTROVERSIES.includes(level.toLowerCase())) continue;
      funnel.warn(
        "unknown-controversy",
        `The ${field} "${level}" of ${ids.join(", ")} is no known level, and passes the screen. ` +
          `In the facts table, give one of ${MILDER_CONTROVERSIES.join(", ")}, very_severe.`,
      );
    }
  }
}

/** The first of the fields whose share reaches its limit. */
function shareFailure(
  market: MarketView,
  limits: readonly (readonly [string, number])[],
): (id: string) => Failure {
  const tests = limits.map(([field, limit]) => ({ field, limit, share: shareOf(market, field) }));
  return (id) => {
    const failed = tests.find(({ share, limit }) => share(id) > 0 && share(id) >= limit);
    if (!failed) return undefined;
    const { field, limit, share } = failed;
    return { value: share(id), limit: limit === 0 ? `no ${field}` : `${field} below ${limit}` };
  };
}

/** §4, ESG Universe. */
export function screenEsg(funnel: Funnel, market: MarketView, params: Params): Funnel {
  const { [FOSSIL_PRODUCTION]: productionLimit, ...otherLimits } = params.salesLimits;
  const bySales = shareFailure(market, [[`sales_${FOSSIL_PRODUCTION}`, productionLimit!]]);
  const byWorldShare = shareFailure(
    market,
    WORLD_SHARES.map((field) => [field, params.worldShareLimit]),
  );
  const fossilProducer = (id: string): Failure =>
    params.fossilProducerTest === "both"
      ? bySales(id) && byWorldShare(id)
      : (bySales(id) ?? byWorldShare(id));
  const otherAreas = shareFailure(
    market,
    Object.entries(otherLimits).map(([area, limit]) => [`sales_${area}`, limit]),
  );
  funnel
    // 1. Contribution to the goals.
    .atLeast("SDG contribution", shareOf(market, "sdg_contribution"), params.minSdgContribution)
    .atMost(
      "Limited SDG obstruction",
      shareOf(market, "sdg_limited_obstruction"),
      params.maxLimitedObstruction,
    )
    .atMost(
      "Significant SDG obstruction",
      shareOf(market, "sdg_significant_obstruction"),
      params.maxSignificantObstruction,
    )
    // 2. Overall ESG performance.
    .screen(
      "ESG rating",
      `at most ${params.gradesBelowPrime} grades below Prime`,
      ratingFailure(market, params),
    )
    // 3. Further exclusions.
    .screen("Controversial business practices", "no very severe controversy", controversyFailure(market));
  warnOfUnknownControversies(funnel, market);
  return funnel
    .screen("Fossil fuel production", "below the limits of sales and world production", fossilProducer)
    .screen("Controversial business areas", "below each area's share of net sales", otherAreas);
}

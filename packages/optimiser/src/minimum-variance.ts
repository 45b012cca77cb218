import {
  addMonths,
  type Calendar,
  capped,
  compareText,
  figure,
  groupBy,
  IndexwrightError,
  sum,
  weekdays,
  type Weight,
  type WeightingInput,
  type WeightLimits,
} from "@indexwright/core";
import { refuseUnknownOptions } from "@indexwright/core/host";
import { covariances, logReturns } from "./covariance.js";
import { conflictAmong, leastVariance, type Limit } from "./program.js";

export interface MinimumVarianceOptions extends Pick<WeightLimits, "cap" | "floor" | "groups"> {
  /** Of the returns. */
  readonly currency: string;
  /** Of returns, up to the selection day. */
  readonly months: number;
  /** The days between which returns are taken. By default weekdays. */
  readonly calendar?: Calendar;
  /** Covariances between different securities are multiplied by 1 less this. By default 0.1. */
  readonly shrinkage?: number;
  /** The most that may be bought, as a fraction of the index. It applies once there are holdings. */
  readonly turnover?: number;
}

const OPTIONS = [
  "currency",
  "months",
  "calendar",
  "shrinkage",
  "cap",
  "floor",
  "groups",
  "turnover",
] as const;
const LEAST_WEIGHT = 1e-6;
const DAYS_A_YEAR = 252;

const percent = (fraction: number): string => `${figure(Math.round(fraction * 1e8) / 1e6)}%`;

function capOf({ cap = 1 }: MinimumVarianceOptions): (id: string) => number {
  return typeof cap === "number" ? () => cap : cap;
}

function limitsOf(ids: readonly string[], input: WeightingInput, options: MinimumVarianceOptions): Limit[] {
  const { cap, floor = 0, groups = [], turnover } = options;
  const caps = ids.map(capOf(options));
  const limits: Limit[] = [
    { name: typeof cap === "number" ? `the cap of ${percent(cap)}` : "the members' caps", caps },
    { name: `the floor of ${percent(floor)}`, floors: caps.map((each) => Math.min(floor, each)) },
    ...groups.map(({ of, cap, name = "group" }) => ({
      name: `the cap of ${percent(cap)} for each ${name}`,
      groups: [...groupBy(ids.keys(), (at) => of(ids[at]!) ?? at).values()],
      cap,
    })),
  ];
  if (turnover === undefined || !input.holdings) return limits;
  const holdings = new Map(input.holdings().map(({ id, weight }) => [id, weight]));
  const held = ids.map((id) => holdings.get(id) ?? 0);
  const gone = 1 - sum(held);
  const sold = gone > LEAST_WEIGHT ? `, with ${percent(gone)} held in securities that are not selected` : "";
  return [...limits, { name: `the turnover of ${percent(turnover)}${sold}`, held, turnover }];
}

function checkOptions(options: MinimumVarianceOptions): void {
  refuseUnknownOptions("minimumVarianceWeights", options, OPTIONS);
  const { currency, months, shrinkage = 0 } = options;
  if (currency && months >= 1 && shrinkage >= 0 && shrinkage <= 1) return;
  const remedy = "Give a currency, months from 1, and any shrinkage as a fraction.";
  throw new IndexwrightError("plugin", "minimumVarianceWeights cannot work with its options.", remedy);
}

/** The weights that would have varied least over the past months, within the limits. Those of next to nothing are left out. */
export function minimumVarianceWeights(input: WeightingInput, options: MinimumVarianceOptions): Weight[] {
  checkOptions(options);
  const { market, members } = input;
  const { currency, months, calendar = weekdays, shrinkage = 0.1, floor } = options;
  // In one order, so that a ranking cannot move the last digits.
  const ids = members.map(({ id }) => id).sort(compareText);

  const limits = limitsOf(ids, input, options);
  const conflict = conflictAmong(ids.length, limits).map(({ name }) => name);
  if (conflict.length > 0) {
    throw new IndexwrightError(
      "calculation",
      `No weights of the ${ids.length} members meet ${conflict.join(" together with ")}.`,
      "Check the data behind the selection, change the limit, or record a keep_composition decision.",
    );
  }

  const returns = logReturns(market, ids, addMonths(market.day, -months), calendar, currency);
  const terms = covariances(returns, shrinkage);
  const volatilities = new Map(ids.map((id, at) => [id, Math.sqrt(terms[at]![at]! * DAYS_A_YEAR)]));
  const still = ids.filter((id) => volatilities.get(id) === 0);
  if (still.length > 0) {
    const message = `The price of ${still.join(", ")} has not moved in ${months} months, so it counts as free of risk.`;
    input.warn("no-variance", `${message} Check its closes.`);
  }

  const kept = leastVariance(terms, limits)
    .map((weight, at) => ({ id: ids[at]!, weight }))
    .filter(({ weight }) => weight >= LEAST_WEIGHT);
  // The others share the little that was left out, within their caps if there is room.
  const room = Math.min(1, sum(kept.map(({ id }) => capOf(options)(id))));
  const shared = capped(kept, { cap: (id) => capOf(options)(id) / room, floor });
  const weights = new Map(shared.map(({ id, weight }) => [id, weight]));
  return members.map(({ id }) => {
    const weight = weights.get(id);
    return weight === undefined
      ? { id, weight: 0, leftOut: `at least ${percent(LEAST_WEIGHT)} at the minimum variance` }
      : { id, weight, figures: { [`Volatility (${currency})`]: volatilities.get(id)! } };
  });
}

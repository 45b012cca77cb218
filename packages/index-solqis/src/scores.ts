import { comparable, groupBy, type Measure, sum } from "@indexwright/core";
import quantile from "@stdlib/stats-base-dists-normal-quantile";
import type { Inputs } from "./inputs.js";

type Scores = ReadonlyMap<string, number>;

/** §2.1.1 to §2.1.6: N⁻¹(rank / (n + 1)), over the shares that have the metric. Equal values share their mean rank. */
function normalScores(pool: readonly string[], metric: Measure): Scores {
  const ranked = pool
    .map((id) => ({ id, value: comparable(metric(id) ?? NaN) }))
    .filter(({ value }) => !Number.isNaN(value))
    .sort((a, b) => a.value - b.value);
  const scores = new Map<string, number>();
  for (let from = 0, to = 1; from < ranked.length; from = to++) {
    while (ranked[to]?.value === ranked[from]!.value) to++;
    const meanRank = (from + 1 + to) / 2;
    const score = quantile(meanRank / (ranked.length + 1), 0, 1);
    for (let at = from; at < to; at++) scores.set(ranked[at]!.id, score);
  }
  return scores;
}

/** §2.1.7: less the Sector Average, over the Sector Standard Deviation. A sector with no spread gives no score. */
function sectorNormalised(scores: Scores, economy: Measure<string>): Scores {
  const normalised = new Map<string, number>();
  for (const sector of groupBy(scores, ([id]) => economy(id)).values()) {
    const values = sector.map(([, score]) => score);
    if (new Set(values).size < 2) continue;
    const average = sum(values) / values.length;
    const deviation = Math.sqrt(sum(values.map((value) => (value - average) ** 2)) / (values.length - 1));
    for (const [id, score] of sector) normalised.set(id, (score - average) / deviation);
  }
  return normalised;
}

export interface FinalScores {
  readonly finalScore: Measure;
  /** The metrics and their sector-normalised scores, by name. */
  readonly figures: ReadonlyMap<string, Measure>;
}

/** §2.1.7: quality plus value. A missing score counts as 0. */
export function finalScores(pool: readonly string[], inputs: Inputs): FinalScores {
  const economies = new Map(pool.map((id) => [id, inputs.economy(id)]));
  const economy: Measure<string> = (id) => economies.get(id);
  const parts = [
    { name: "ROIC", metric: inputs.roic, sign: 1 },
    { name: "Accruals ratio", metric: inputs.accrualsRatio, sign: -1 },
    { name: "Operational yield", metric: inputs.operationalYield, sign: 1 },
    { name: "Dividend yield", metric: inputs.dividendYield, sign: 1 },
  ].map((part) => ({ ...part, scores: sectorNormalised(normalScores(pool, part.metric), economy) }));
  const figures = new Map<string, Measure>();
  for (const { name, metric, scores } of parts) {
    figures.set(name, metric).set(`${name}, sector-normalised score`, (id) => scores.get(id));
  }
  const totals = new Map(
    pool.map((id) => [id, sum(parts.map(({ sign, scores }) => sign * (scores.get(id) ?? 0)))]),
  );
  return { finalScore: (id) => totals.get(id), figures };
}

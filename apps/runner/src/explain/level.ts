import {
  type AdjustmentRecord,
  compareText,
  type Contribution,
  type DayRecord,
  Decimal,
  type Effect,
  type Explanation,
  formatDay,
  type LevelRecord,
  sum,
} from "@indexwright/core";

export interface ExplainedContribution extends Contribution {
  readonly total: number;
}

/** How a series came to its level. Points are index points. */
export interface ExplainedSeries extends Partial<LevelRecord> {
  readonly series: string;
  readonly unrounded?: string;
  /** Not rounded. Absent on the first day. */
  readonly previous?: { readonly date: string; readonly level: string };
  /** From the previous level to the unrounded one. The contributions, the effects and `unexplained` add up to it. */
  readonly move?: number;
  /** Largest first. */
  readonly contributions: readonly ExplainedContribution[];
  readonly effects: readonly Effect[];
  /** Set only if the calculator's own parts do not add up. */
  readonly unexplained?: number;
  /** Changes to shares and to the divisor, in the order in which they were made. */
  readonly adjustments: readonly Omit<AdjustmentRecord, "series">[];
  readonly ignored: NonNullable<Explanation["ignored"]>;
}

/** As a share of the level: above the error of summing doubles, and far below a cent. */
const TOLERANCE = 1e-10;

function explainMove({ level, previous, contributions, effects }: Explanation): Partial<ExplainedSeries> {
  if (!previous) return { unrounded: level };
  const totalled = contributions
    .map((each) => ({ ...each, total: each.price + each.currency + each.distributions }))
    .sort((a, b) => Math.abs(b.total) - Math.abs(a.total) || compareText(a.id, b.id));
  const move = new Decimal(level).minus(previous.level).toNumber();
  const rest = move - sum(totalled.map(({ total }) => total)) - sum(effects.map(({ points }) => points));
  return {
    unrounded: level,
    previous: { date: formatDay(previous.day), level: previous.level },
    move,
    contributions: totalled,
    effects,
    ...(Math.abs(rest) > TOLERANCE * Number(level) && { unexplained: rest }),
  };
}

/** One series on a day, from a record that was made with explanations. */
export function explainSeries(record: DayRecord, name: string): ExplainedSeries {
  const isOwn = ({ series }: { series: string }): boolean => series === name;
  const explanation = record.explanations.find(isOwn);
  const { contributions = [], effects = [], ...move } = explanation ? explainMove(explanation) : {};
  return {
    series: name,
    ...record.levels.find(isOwn),
    ...move,
    contributions,
    effects,
    adjustments: record.adjustments
      .filter(isOwn)
      .map(({ time, id, type, before, after, formula }) => ({ time, id, type, before, after, formula })),
    ignored: explanation?.ignored ?? [],
  };
}

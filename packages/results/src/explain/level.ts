import {
  type AdjustmentRecord,
  compareText,
  type Contribution,
  type Day,
  type DayRecord,
  Decimal,
  type Effect,
  type Explanation,
  formatDay,
  groupBy,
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

/**
 * An estimate leaves the books alone, so the next day is explained from the same earlier close.
 * The difference between the two is the move from the level that was last published.
 */
function sinceEstimate(today: Explanation, estimate: Explanation | undefined, day: Day): Explanation {
  if (!estimate?.previous || estimate.previous.day !== today.previous?.day) return today;
  const parts = [
    ...today.contributions,
    ...estimate.contributions.map(({ id, price, currency, distributions }) => ({
      id,
      price: -price,
      currency: -currency,
      distributions: -distributions,
    })),
  ];
  const effects = [
    ...today.effects,
    ...estimate.effects.map(({ name, points }) => ({ name, points: -points })),
  ];
  return {
    ...today,
    previous: { day, level: estimate.level },
    contributions: [...groupBy(parts, ({ id }) => id)].map(([id, own]) => ({
      id,
      price: sum(own.map(({ price }) => price)),
      currency: sum(own.map(({ currency }) => currency)),
      distributions: sum(own.map(({ distributions }) => distributions)),
    })),
    effects: [...groupBy(effects, ({ name }) => name)].map(([name, own]) =>
      own.length === 1 ? own[0]! : { name, points: sum(own.map(({ points }) => points)) },
    ),
  };
}

/** One series on a day, from records that were made with explanations. `before` is the last that had levels. */
export function explainSeries(record: DayRecord, name: string, before?: DayRecord): ExplainedSeries {
  const isOwn = ({ series }: { series: string }): boolean => series === name;
  const recorded = record.explanations.find(isOwn);
  const explanation =
    recorded && before ? sinceEstimate(recorded, before.explanations.find(isOwn), before.day) : recorded;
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

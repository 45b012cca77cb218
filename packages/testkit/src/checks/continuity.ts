import {
  type DayRecord,
  Engine,
  type EngineState,
  equalWeights,
  formatDay,
  groupBy,
  type Index,
  type Market,
  type Selector,
  type Weighter,
} from "@indexwright/core";
import { countUpTo } from "@indexwright/core/host";
import { firstFault } from "./difference.js";
import { stillMarket } from "./still-market.js";
import type { Fault, Subject } from "./subject.js";

/** The index with the selections that it made before, as still prices could lead its rules to others, or to none. */
function withSameSelections({ freshIndex, days }: Subject): Index {
  const made = new Map(
    days.flatMap(({ record, state }) =>
      record.selections.map(({ selectionDay, members }) => {
        const ranking = (JSON.parse(state) as EngineState).selection?.ranking;
        return [selectionDay, { members, ranking, funnel: [] }];
      }),
    ),
  );
  // A day that is not among them is that of an opening state's selection.
  const selectorFor = (own: Selector): Selector => ({
    select: (input) => made.get(input.market.day) ?? own.select(input),
  });
  // Between reviews it is asked about other members, for whom any weights will do.
  const weighter: Weighter = {
    weigh(input) {
      const weights = made.get(input.market.day)?.members ?? [];
      const isSame =
        weights.length === input.members.length &&
        weights.every(({ id }, at) => id === input.members[at]!.id);
      return isSame ? weights : equalWeights(input);
    },
  };
  const index = freshIndex();
  return {
    ...index,
    methods: index.methods.map((each) =>
      each.selector ? { ...each, selector: selectorFor(each.selector), weighter } : each,
    ),
  };
}

const SUSPECTS_SHOWN = 5;

/** What may have moved the level: a rebalance at the close before, or the actions of securities that were selected. */
function suspects({ days }: Subject, market: Market, before: DayRecord, after: DayRecord): string {
  const selections = days.flatMap(({ record }) => (record.day < after.day ? record.selections : []));
  const selected = new Set(selections.slice(-2).flatMap(({ members }) => members.map(({ id }) => id)));
  const rebalanced =
    selections.some(({ adjustmentDay }) => adjustmentDay === before.day) ||
    before.adjustments.some(({ type }) => type === "rebalance");
  const events = [
    ...(rebalanced ? [`the rebalance of ${formatDay(before.day)}`] : []),
    ...market
      .on(after.day)
      .actions(before.day)
      .filter(({ id }) => selected.has(id))
      .map(({ id, type }) => `the ${type} of ${id}`),
  ];
  return events.length === 0
    ? "If the guideline means it to, as with a fee, set a tolerance."
    : `Look at ${events.slice(0, SUSPECTS_SHOWN).join(", ")}.`;
}

function jump(before: DayRecord, after: DayRecord, series: string, tolerance: number): Fault {
  const [from, to] = [before, after].map(
    ({ levels }) => levels.find((each) => each.series === series)?.level,
  );
  if (from === undefined || to === undefined) return undefined;
  const lastPlace = 10 ** -(to.split(".")[1]?.length ?? 0);
  // Half a place more, as the difference of two published levels is not exact in doubles.
  if (Math.abs(Number(to) - Number(from)) <= Math.max(1.5 * lastPlace, lastPlace + tolerance * Number(from)))
    return undefined;
  return `${series} moves from ${from} to ${to} on ${formatDay(after.day)}, with every price at its theoretical value.`;
}

/**
 * Holds the market still on every other day, and then on the days between, so that each day is tried once while prices
 * still drift from review to review. It reads only published levels, so it asks nothing of the calculator's design.
 */
export function levelContinuous(subject: Subject, given?: number): Fault {
  // Charges and interest accrue in an overlay while its underlying is still.
  const tolerance = given ?? (subject.freshIndex().terms.follows === undefined ? 1e-5 : 5e-3);
  const days = subject.days.map(({ record }) => record.day);
  const versions = groupBy(subject.freshIndex().series, ({ returns }) => returns !== "price");
  return firstFault(versions, ([withDividends, series]) =>
    firstFault([1, 0], (parity) => {
      // A day between calculation days goes with the next.
      const isStill = (day: number): boolean => {
        const at = countUpTo(days, day - 1);
        return at > 0 && at % 2 === parity;
      };
      const market = stillMarket(subject.market, isStill, withDividends).withHoldings(subject.published);
      let before: DayRecord | undefined;
      return firstFault(new Engine(withSameSelections(subject), market).run(subject.to), ({ record }) => {
        const previous = before;
        before = record;
        if (!previous || !isStill(record.day)) return undefined;
        const fault = firstFault(series, ({ name }) => jump(previous, record, name, tolerance));
        return fault && `${fault} ${suspects(subject, market, previous, record)}`;
      });
    }),
  );
}

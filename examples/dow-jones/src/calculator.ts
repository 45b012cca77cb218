import {
  type AdjustmentRecord,
  type Calculator,
  type Day,
  type DayInput,
  Decimal,
  type Explanation,
  figure,
  IndexwrightError,
  type MarketView,
  round,
  type Step,
} from "@indexwright/core";
import { composition, contribution } from "./explain.js";
import { openingQuote, type Quote, quote, total } from "./quotes.js";

const LEVEL_PLACES = 2;
const DIVISOR_PLACES = 14;

/** Plain JSON, so that a ledger can store it. Decimals are text. */
export interface State {
  readonly day: Day;
  readonly members: readonly string[];
  /** Of the members' closes, in USD. */
  readonly sum: string;
  readonly divisor: string;
}

type Change = Omit<AdjustmentRecord, "series" | "time">;

function membersOf(market: MarketView, list: string): string[] {
  const members = market.members(list).filter((id) => !market.exit(id));
  if (members.length > 0) return members;
  throw new IndexwrightError(
    "missing-data",
    `The list ${list} has no members.`,
    "Add them to the members table.",
  );
}

function memberChanges(type: string, before: readonly string[], after: readonly string[]): Change[] {
  const shares = (members: readonly string[], id: string): string => (members.includes(id) ? "1" : "0");
  return [...new Set([...before, ...after])]
    .map((id) => ({ id, type, before: shares(before, id), after: shares(after, id) }))
    .filter((change) => change.before !== change.after);
}

/** The day's records and state. The first day has no `move`. */
function close(
  { day, series: [first], explain }: DayInput,
  closes: readonly Quote[],
  divisor: Decimal,
  changes: readonly Change[],
  move?: () => Pick<Explanation, "previous" | "contributions">,
): Step<State> {
  const series = first!.name;
  const sum = total(closes);
  const level = sum.div(divisor);
  const published = round(level, LEVEL_PLACES).toFixed(LEVEL_PLACES);
  const explanation = (): Explanation => ({
    series,
    level: level.toString(),
    contributions: [],
    effects: [],
    composition: composition(series, closes, divisor),
    ...move?.(),
  });
  return {
    state: { day, members: closes.map(({ id }) => id), sum: sum.toString(), divisor: divisor.toString() },
    levels: [{ series, level: published, status: "ok", divisor: divisor.toString() }],
    adjustments: changes.map((change) => ({ series, time: move ? "open" : "close", ...change })),
    explanations: explain ? [explanation()] : [],
  };
}

/** Holds one share of each member of a list. Whatever is not a move in price changes the divisor. */
export function priceWeightedCalculator(list: string): Calculator<State> {
  return {
    start(input, baseLevel) {
      const members = membersOf(input.market, list);
      const closes = members.map((id) => quote(input.market, id));
      const divisor = round(total(closes).div(baseLevel), DIVISOR_PLACES);
      const changes = memberChanges("start", [], members);
      changes.push({ type: "start", before: "0", after: divisor.toString() });
      return close(input, closes, divisor, changes);
    },

    step(state, input) {
      const { market } = input;
      const members = membersOf(market, list);
      const opens = members.map((id) => openingQuote(market, market.on(state.day), id));
      const closes = members.map((id) => quote(market, id));
      const divisor = round(total(opens).times(state.divisor).div(state.sum), DIVISOR_PLACES);

      const changes = memberChanges("rebalance", state.members, members);
      if (!divisor.eq(state.divisor)) {
        changes.push({
          type: changes.length > 0 ? "rebalance" : "corporate_actions",
          before: state.divisor,
          after: divisor.toString(),
          formula: `D′ = ${state.divisor} × ${figure(total(opens))} / ${figure(new Decimal(state.sum))}`,
        });
      }
      return close(input, closes, divisor, changes, () => ({
        previous: { day: state.day, level: new Decimal(state.sum).div(state.divisor).toString() },
        contributions: closes.map((each, at) => contribution(opens[at]!, each, divisor)),
      }));
    },
  };
}

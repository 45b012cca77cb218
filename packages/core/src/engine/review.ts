import type { Day } from "@indexwright/calendars";
import { compareText, groupBy, sum } from "../collections.js";
import { IndexwrightError, stamp } from "../errors.js";
import { underCurrentIds } from "../market/renames.js";
import type { MarketView } from "../market/view.js";
import type { FunnelStep, Member, Note, SelectionRecord, WeightedMember } from "../plugin/records.js";
import type { Selection, SelectionInput, Weight, WeightingInput } from "../plugin/stages.js";
import type { LastSelection } from "../plugin/state.js";
import type { Index, Method, StageName } from "./configure.js";
import type { AnyStage } from "./containers.js";

export interface Weighed {
  readonly members: readonly WeightedMember[];
  /** Those that the weighter left out. */
  readonly funnel: readonly FunnelStep[];
  readonly notes: readonly Note[];
}

/** Far above the rounding of a few thousand doubles, and far below any weight that matters. */
const WEIGHT_TOLERANCE = 1e-9;

function fault(problem: string, id?: string): IndexwrightError {
  return new IndexwrightError(
    "plugin",
    problem,
    "Report this to the plugin's author.",
    id === undefined ? {} : { id },
  );
}

function checkMembers(members: readonly Member[], market: MarketView): void {
  const seen = new Set<string>();
  for (const { id, score } of members) {
    if (seen.has(id)) throw fault("The selector chose it twice.", id);
    if (!market.has(id)) throw fault("The selector chose it, but it is not in the securities table.", id);
    if (score !== undefined && !Number.isFinite(score)) throw fault(`Its score is ${score}.`, id);
    seen.add(id);
  }
}

function withWeights(members: readonly Member[], weights: readonly Weight[]): WeightedMember[] {
  const byId = new Map(weights.map((each) => [each.id, each]));
  const weighted = members.map((member, at) => {
    const given = byId.get(member.id);
    if (!given) throw fault("The weighter gave it no weight.", member.id);
    const { weight, uncapped = weight } = given;
    if (!Number.isFinite(weight) || weight < 0)
      throw fault(`Its weight is ${weight}, not a number from 0 to 1.`, member.id);
    const figures = Object.assign({}, member.figures, given.figures);
    return Object.assign({}, member, { figures, rank: at + 1, weight, uncapped });
  });
  if (weights.length !== members.length)
    throw fault(`There are ${weights.length} weights for ${members.length} members.`);
  const total = sum(weighted.map(({ weight }) => weight));
  if (Math.abs(total - 1) > WEIGHT_TOLERANCE) throw fault(`The weights sum to ${total}, not to 1.`);
  return weighted;
}

/** The id of the plugin that a stage comes from on a day. */
export function pluginOn({ config, methods }: Index, day: Day, stage?: AnyStage): string {
  const replacement = stage && config[stage];
  return replacement?.plugin.id ?? methods.findLast(({ from }) => from <= day)?.plugin ?? config.plugin.id;
}

function inStage<Result>(index: Index, stage: StageName, day: Day, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw stamp(error, {
      index: index.id,
      plugin: pluginOn(index, day, stage),
      stage,
      day,
    });
  }
}

/** Calls a selector, and holds it to what the calculator relies on. */
export function select(
  index: Index,
  { selector }: Pick<Method, "selector">,
  input: SelectionInput,
): Selection {
  return inStage(index, "selector", input.review.selectionDay, () => {
    const selection = selector!.select(input);
    if (selection.members.length === 0) {
      const emptied = selection.funnel.find(({ remaining }) => remaining === 0);
      throw new IndexwrightError(
        "calculation",
        `No security is selected${emptied ? `: none is left after the rule "${emptied.rule}" (${emptied.limit})` : ""}.`,
        "Check the data behind the rules, or record a keep_composition decision for this day.",
      );
    }
    checkMembers(selection.members, input.market);
    return selection;
  });
}

/** The same for a weighter. */
export function weigh(index: Index, { weighter }: Method, input: Omit<WeightingInput, "warn">): Weighed {
  return inStage(index, "weighter", input.market.day, () => {
    const notes: Note[] = [];
    const warn = (code: string, message: string): void => void notes.push({ kind: "warning", code, message });
    const weights = weighter!.weigh({ ...input, warn });
    let members = withWeights(input.members, weights);
    const leftOut = weights.filter((each) => each.leftOut !== undefined && each.weight === 0);
    const funnel = [...groupBy(leftOut, (each) => each.leftOut!)].map(([limit, out]): FunnelStep => {
      const ids = new Set(out.map(({ id }) => id));
      members = members.filter(({ id }) => !ids.has(id)).map((each, at) => ({ ...each, rank: at + 1 }));
      return { rule: "Weight", limit, dropped: out.map(({ id }) => ({ id })), remaining: members.length };
    });
    return { members, funnel, notes };
  });
}

export function recordOf(
  review: SelectionInput["review"],
  { members, funnel }: Selection,
  weighed: Weighed,
): SelectionRecord {
  const { selectionDay, adjustmentDay, reweighOnly } = review;
  const [first] = funnel;
  return {
    selectionDay,
    adjustmentDay,
    ...(reweighOnly && { reweighOnly }),
    members: weighed.members,
    universe: first ? first.remaining + first.dropped.length - (first.added?.length ?? 0) : members.length,
    funnel: [...funnel, ...weighed.funnel],
  };
}

/** Securities as a selection saw them, in its order. Those that it did not rank come last, without a score. */
export function withScores(
  ids: readonly string[],
  market: MarketView,
  { members, ranking = [] }: LastSelection,
): Member[] {
  const wanted = new Set(ids);
  const known = underCurrentIds(market, [...members, ...ranking]).filter(({ id }) => wanted.delete(id));
  return [...known, ...[...wanted].sort(compareText).map((id) => ({ id }))];
}

/** What a review that only weighs has in place of a selection. */
export function kept(ids: readonly string[], market: MarketView, last: LastSelection): Selection {
  const members = withScores(
    ids.filter((id) => !market.exit(id)),
    market,
    last,
  );
  const dropped = ids.flatMap((id) => (market.exit(id) ? [{ id, value: market.exit(id)!.type }] : []));
  const limit = "held and still listed, as this review only weighs again";
  return { members, funnel: [{ rule: "Holdings", limit, dropped, remaining: members.length }] };
}

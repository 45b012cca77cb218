import { sum } from "../collections.js";
import { IndexwrightError, stamp } from "../errors.js";
import type { Member, Note, SelectionRecord, WeightedMember } from "../plugin/records.js";
import type { SelectionInput, Weight } from "../plugin/stages.js";
import type { Index, Method, StageName } from "./configure.js";

export interface Reviewed {
  readonly record: SelectionRecord;
  /** As the selector returned them, for the next selection. */
  readonly members: readonly Member[];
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

function checkMembers(members: readonly Member[], { market }: SelectionInput): void {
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
    return { ...member, figures: { ...member.figures, ...given.figures }, rank: at + 1, weight, uncapped };
  });
  if (weights.length !== members.length)
    throw fault(`There are ${weights.length} weights for ${members.length} members.`);
  const total = sum(weighted.map(({ weight }) => weight));
  if (Math.abs(total - 1) > WEIGHT_TOLERANCE) throw fault(`The weights sum to ${total}, not to 1.`);
  return weighted;
}

/** Selects and weighs, and holds the plugin to what the calculator relies on. */
export function runReview(index: Index, { selector, weighter }: Method, input: SelectionInput): Reviewed {
  const { market, review } = input;
  let stage: StageName = "selector";
  try {
    const { members, funnel, notes: selectorNotes = [] } = selector!.select(input);
    if (members.length === 0) {
      const emptied = funnel.find(({ remaining }) => remaining === 0);
      throw new IndexwrightError(
        "calculation",
        `No security is selected${emptied ? `: none is left after the rule "${emptied.rule}" (${emptied.limit})` : ""}.`,
        "Check the data behind the rules, or record a keep_composition decision for this day.",
      );
    }
    checkMembers(members, input);
    stage = "weighter";
    const notes = [...selectorNotes];
    const warn = (code: string, message: string): void => void notes.push({ kind: "warning", code, message });
    const weighted = withWeights(members, weighter!.weigh({ market, members, warn }));
    const [first] = funnel;
    const universe = first
      ? first.remaining + first.dropped.length - (first.added?.length ?? 0)
      : members.length;
    const { selectionDay, adjustmentDay } = review;
    return { record: { selectionDay, adjustmentDay, members: weighted, universe, funnel }, members, notes };
  } catch (error) {
    const { plugin } = index.config[stage] ?? index.config;
    throw stamp(error, { index: index.id, plugin: plugin.id, stage, day: review.selectionDay });
  }
}

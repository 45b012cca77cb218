import {
  type Day,
  formatDay,
  type Index,
  type Market,
  type SelectionRecord,
  type WeightedMember,
} from "@indexwright/core";

interface Dates {
  readonly selectionDate: string;
  readonly adjustmentDate: string;
}

export interface ExplainedSelection extends Dates {
  readonly universe: number;
  /** With the number of securities that each rule dropped, brought back and left. */
  readonly funnel: readonly {
    readonly rule: string;
    readonly limit: string;
    readonly dropped: number;
    readonly added: number;
    readonly remaining: number;
  }[];
  readonly members: readonly WeightedMember[];
}

/** A rule that dropped a security, or brought it back. */
export interface RuleApplied {
  readonly effect: "dropped" | "added";
  readonly rule: string;
  readonly limit: string;
  /** Absent if the security has no such value. */
  readonly value?: number | string;
}

/** What one selection made of a security. A member has its rank, scores and weights. */
export interface Verdict extends Dates, Partial<Omit<WeightedMember, "id">> {
  /** A selection is pending until the close of its adjustment day. */
  readonly status: "pending" | "in force";
  readonly outcome: "selected" | "dropped" | "outside the universe";
  /** In the funnel's order. For a dropped security the last one decided. */
  readonly rules: readonly RuleApplied[];
  /** What can be told of why it is outside the universe. */
  readonly reason?: string;
}

function datesOf({ selectionDay, adjustmentDay }: SelectionRecord): Dates {
  return { selectionDate: formatDay(selectionDay), adjustmentDate: formatDay(adjustmentDay) };
}

export function explainSelection(selection: SelectionRecord): ExplainedSelection {
  return {
    ...datesOf(selection),
    universe: selection.universe,
    funnel: selection.funnel.map(({ rule, limit, dropped, added = [], remaining }) => ({
      rule,
      limit,
      dropped: dropped.length,
      added: added.length,
      remaining,
    })),
    members: selection.members,
  };
}

function whyOutside(
  id: string,
  { selectionDay, funnel }: SelectionRecord,
  index: Index,
  market: Market,
): string {
  const view = market.on(selectionDay);
  const renamedTo = view.security(id).renamedTo;
  if (renamedTo !== undefined) return `It had been renamed ${renamedTo} by the selection day.`;
  if (view.lastCloseDay(id) === undefined) return "It had no close on or before the selection day.";
  const lists = index.needs.lists.filter((list) => !view.members(list).includes(id));
  if (lists.length > 0) return `It was not on the list ${lists.join(" or ")} on the selection day.`;
  return funnel.length > 0 ? "No rule of the selection looked at it." : "The selector records no reasons.";
}

export function verdictOn(
  asked: string,
  selection: SelectionRecord,
  day: Day,
  index: Index,
  market: Market,
): Verdict {
  // The selection knows a security by the id that it had then.
  const { id } = market.on(Math.max(day, selection.selectionDay)).on(selection.selectionDay).security(asked);
  const rules = selection.funnel.flatMap(({ rule, limit, dropped, added }): RuleApplied[] => {
    const exclusion = dropped.find((each) => each.id === id);
    if (exclusion)
      return [{ effect: "dropped", rule, limit: exclusion.limit ?? limit, value: exclusion.value }];
    return added?.includes(id) ? [{ effect: "added", rule, limit }] : [];
  });
  const common = {
    ...datesOf(selection),
    status: selection.adjustmentDay < day ? "in force" : "pending",
    rules,
  } as const;
  const member = selection.members.find((each) => each.id === id);
  if (member) {
    const { rank, score, figures, uncapped, weight } = member;
    return { ...common, outcome: "selected", rank, score, figures, uncapped, weight };
  }
  if (rules.length > 0) return { ...common, outcome: "dropped" };
  return { ...common, outcome: "outside the universe", reason: whyOutside(id, selection, index, market) };
}

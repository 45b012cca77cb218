import {
  type Action,
  type AdjustmentRecord,
  type Day,
  type DayRecord,
  type Decision,
  figure,
  formatDay,
  groupBy,
  type Market,
} from "@indexwright/core";
import { describePlace, type Finding } from "@indexwright/core/host";
import { titleOf } from "../format.js";
import type { Subject } from "./input.js";
import type { Securities, SecurityRef } from "./securities.js";

export type EventKind = "action" | "change" | "decision" | "notice" | "warning" | "restatement";

export interface Event {
  readonly kind: EventKind;
  /** Such as "Cash dividend". */
  readonly title: string;
  readonly detail: string;
  readonly day?: Day;
  /** Absent if it concerns the data as a whole. */
  readonly index?: string;
  readonly security?: SecurityRef;
}

/** Changes that the reviews show, or that only follow from another event. */
const ROUTINE = new Set(["start", "rebalance", "reinvestment", "corporate_actions"]);

function termsOf({ ratio, price, otherId }: Pick<Decision, "ratio" | "price" | "otherId">): string {
  const terms = [
    ratio !== undefined && `ratio ${figure(ratio)}`,
    price !== undefined && `price ${figure(price)}`,
  ];
  return [otherId !== undefined && `successor ${otherId}`, ...terms].filter(Boolean).join(", ");
}

function actionTerms(action: Action): string {
  if ("amount" in action) return `${figure(action.amount)} ${action.currency} a share`;
  if (action.type === "rename") return `goes on as ${action.newId}, ${figure(action.ratio)} for each share`;
  if (action.type === "spin_off") return `${figure(action.ratio)} shares of ${action.child} for each`;
  const quoted = "quoted" in action ? action.quoted : undefined;
  const price = quoted?.price ?? ("price" in action ? action.price : undefined);
  const terms =
    "ratio" in action
      ? { ratio: action.ratio }
      : { ratio: action.acquirer?.ratio, otherId: action.acquirer?.id };
  return termsOf({ ...terms, price }) + (quoted ? ` ${quoted.currency}` : "");
}

/** The action's own terms where it went ex that day, and otherwise the calculator's formula. */
function adjustmentDetail({ id, type, formula = "" }: AdjustmentRecord, actions: readonly Action[]): string {
  const own = actions.filter((action) => action.id === id && action.type === type);
  // A stock dividend is recorded with the rights of its day.
  const bonuses = own
    .flatMap((action) => (action.type === "rights" && action.addsUpWith) || [])
    .filter((each) => each.type !== type);
  const terms = [...own.map(actionTerms), ...bonuses.map((each) => `stock dividend, ${actionTerms(each)}`)];
  return terms.filter(Boolean).join("; ") || formula;
}

/** One event for each action, however many series it changed. `after` is the index's previous day. */
export function dayEvents(record: DayRecord, after: Day, market: Market, securities: Securities): Event[] {
  const { index, day } = record;
  const event = (kind: EventKind, code: string, detail: string, id: string | undefined, on = day): Event => {
    const security = id === undefined ? undefined : securities.ref(id);
    return { kind, title: titleOf(code), detail, day: on, index, security };
  };
  const decided = new Set<string>(record.decisions.map(({ type }) => type));
  const maintained = new Set<string>(record.changes?.map(({ type }) => type));
  const changes = record.adjustments.filter(
    ({ type }) => ![ROUTINE, decided, maintained].some((types) => types.has(type)),
  );
  const actions = changes.length > 0 ? market.on(day).actions(after) : [];
  return [
    ...record.notes.map(({ kind, code, message, id }) => event(kind, code, message, id)),
    ...record.decisions.map((decision) => {
      const { type, reason, approvedBy, id } = decision;
      const terms = termsOf(decision);
      const detail = `${reason} (${terms && `${terms}; `}approved by ${approvedBy})`;
      return event("decision", type, detail, id, decision.day);
    }),
    ...(record.changes ?? []).map(({ type, message, id }) => event("change", type, message, id)),
    ...[...groupBy(changes, ({ type, id = "" }) => `${type} ${id}`).values()].map(([change]) =>
      event("action", change!.type, adjustmentDetail(change!, actions), change!.id),
    ),
  ];
}

/** What only a ledger knows. */
export function ledgerEvents({ index, restatements = [], overrides = [] }: Subject): Event[] {
  return [
    ...restatements.map(({ from, recordedAt, reason, author, levels }): Event => {
      const [first] = levels;
      const example =
        first &&
        `, the first ${first.series} on ${formatDay(first.day)} from ${first.before ?? "none"} to ${first.after ?? "none"}`;
      const detail = `${reason} (by ${author} on ${recordedAt.slice(0, 10)}). Levels changed: ${levels.length}${example ?? ""}.`;
      return { kind: "restatement", title: "Restatement", detail, day: from, index: index.id };
    }),
    ...overrides.map(({ day, reason, author, missing, accepted }): Event => {
      if (accepted) {
        const detail = `${reason} (by ${author}). ${accepted.map(({ description }) => description).join(" ")}`;
        return { kind: "decision", title: "Accepted after a hold", detail, day, index: index.id };
      }
      const detail = `${reason} (by ${author}). ${missing.join(" ")}`;
      return { kind: "decision", title: "Published with data missing", detail, day, index: index.id };
    }),
  ];
}

export function findingEvent(finding: Finding, securities: Securities): Event {
  const { code, table, file, row, message, day, index, id } = finding;
  const detail = `${describePlace({ file, row }) || table}: ${message}`;
  const security = id === undefined ? undefined : securities.ref(id);
  return { kind: "warning", title: titleOf(code), detail, day, index, security };
}

import {
  type Action,
  type Composition,
  compareText,
  type Day,
  type DayRecord,
  type Decision,
  Decimal,
  formatDay,
  isExit,
} from "@indexwright/core";
import { termsOn } from "@indexwright/core/host";
import type { Standing } from "../standing.js";

export const NOTICE_COLUMNS = [
  "index",
  "date",
  "kind",
  "type",
  "id",
  "name",
  "effective_date",
  "effective_time",
  "announce_by",
  "details",
] as const;

export type NoticeRow = Readonly<Record<(typeof NOTICE_COLUMNS)[number], string | undefined>>;

interface Notice {
  readonly kind: "composition" | "change" | "action" | "decision";
  readonly type: string;
  readonly id?: string;
  readonly effective: Day;
  readonly time: "open" | "close";
  /** Absent if the guideline sets no deadline. */
  readonly announceBy?: Day;
  readonly details: string;
}

/** What has no day of announcement is taken to be known this many days ahead, well before any deadline. */
const DAYS_AHEAD = 31;
/** Calendars are seldom known further ahead. */
const MOST_DAYS_AHEAD = 366;

export const idsOf = (baskets: readonly Composition[]): Set<string> =>
  new Set(baskets.flatMap(({ holdings }) => holdings.map(({ id }) => id)));

function terms(values: Readonly<Record<string, string | number | undefined>>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name} ${typeof value === "number" ? new Decimal(value).toFixed() : value}`)
    .join(", ");
}

/** So many days before an event, in the days that the guideline counts. */
function deadline(
  { engine, state }: Standing,
  effective: Day,
  days: number | undefined,
  id?: string,
): Day | undefined {
  if (days === undefined) return undefined;
  const { index, market, schedule } = engine;
  const view = market.on(state.day);
  const byExchange = termsOn(index, effective).notices?.inExchangeDays && id !== undefined && view.has(id);
  const calendar = byExchange ? market.exchanges.fullDays(view.security(id).exchange) : schedule.calendar;
  return calendar.shift(effective, -days);
}

function compositionNotices(
  { engine, state }: Standing,
  held: ReadonlySet<string>,
  proforma: readonly Composition[],
): Notice[] {
  if (!state.selection) return [];
  const { selectionDay, adjustmentDay } = engine.schedule.onOrBefore(
    Math.max(state.selection.day, state.pending?.at(-1)?.selectionDay ?? -Infinity),
  );
  if (adjustmentDay <= state.day) return [];
  const { calendar } = engine.schedule;
  const rule = termsOn(engine.index, selectionDay).notices?.review;
  const announceBy =
    rule &&
    ("afterSelection" in rule
      ? calendar.shift(selectionDay, rule.afterSelection)
      : calendar.shift(adjustmentDay, -rule.beforeAdjustment));
  const coming = proforma.length > 0 ? idsOf(proforma) : new Set(state.selection.members.map(({ id }) => id));
  return [...new Set([...held, ...coming])].map((id) => ({
    kind: "composition",
    type: !coming.has(id) ? "deletion" : held.has(id) ? "reweighting" : "addition",
    id,
    effective: adjustmentDay,
    time: "close",
    announceBy,
    details: `selected on ${formatDay(selectionDay)}`,
  }));
}

/** The changes between reviews that the day had, and those that the next open brings. */
function changeNotices({ engine, state }: Standing, record: DayRecord): Notice[] {
  const made = (record.changes ?? []).map((change) => ({ ...change, effective: state.day }));
  const coming = engine
    .changesAtOpen(state)
    .map((change) => ({ ...change, effective: engine.nextDay(state) }));
  return [...made, ...coming].map(({ type, id, effective, time, weight, message }) => ({
    kind: "change",
    type,
    id,
    effective,
    time,
    details: terms({ weight, reason: message }),
  }));
}

function actionTerms(action: Action): string {
  return terms({
    ex_date: formatDay(action.exDate),
    ...("amount" in action && { amount: action.amount, currency: action.currency }),
    ...("child" in action && { other_id: action.child }),
    ...("newId" in action && { other_id: action.newId }),
    ...("ratio" in action && { ratio: action.ratio }),
    ...("acquirer" in action && { other_id: action.acquirer?.id, ratio: action.acquirer?.ratio }),
    ...("quoted" in action && action.quoted
      ? { price: action.quoted.price, currency: action.quoted.currency }
      : "price" in action && { price: action.price }),
  });
}

function actionNotices(standing: Standing, ids: ReadonlySet<string>): Notice[] {
  const {
    engine,
    state: { day },
  } = standing;
  const rules = termsOn(engine.index, day).notices;
  const isKnown = ({ announcedOn, exDate }: Action): boolean =>
    announcedOn === undefined ? exDate <= day + DAYS_AHEAD : announcedOn <= day;
  const known = engine.market
    .on(day + MOST_DAYS_AHEAD)
    .actions(day)
    .filter(isKnown);
  const followed = new Set(ids);
  for (const action of known)
    if (action.type === "rename" && followed.has(action.id)) followed.add(action.newId);
  return known
    .filter((action) => followed.has(action.id))
    .map((action) => {
      const { type, id, exDate } = action;
      const effective = engine.schedule.calendar.onOrAfter(exDate);
      const announceBy = deadline(
        standing,
        effective,
        isExit(action) ? rules?.extraordinary : rules?.action,
        id,
      );
      return { kind: "action", type, id, effective, time: "open", announceBy, details: actionTerms(action) };
    });
}

function decisionNotice(standing: Standing, decision: Decision): Notice {
  const { type, id, day, otherId, price, ratio, reason, approvedBy } = decision;
  const { index, schedule } = standing.engine;
  const effective = schedule.calendar.onOrAfter(day);
  return {
    kind: "decision",
    type,
    id,
    effective,
    time: type === "adjust_shares" || type === "disruption" ? "open" : "close",
    announceBy: deadline(standing, effective, termsOn(index, effective).notices?.extraordinary, id),
    details: terms({ other_id: otherId, price, ratio, reason, approved_by: approvedBy }),
  };
}

/** What is coming after a day's close, for the securities that are held then or selected. */
export function noticeRows(
  standing: Standing & { readonly record: DayRecord },
  held: ReadonlySet<string>,
  proforma: readonly Composition[],
): NoticeRow[] {
  const { engine, state } = standing;
  if (state.ended) return [];
  const selected = idsOf(proforma);
  const decisions = [...engine.market.decisions(engine.index.id).keys()].filter(
    ({ day }) => state.day < day && day <= state.day + DAYS_AHEAD,
  );
  const view = engine.market.on(state.day);
  return [
    ...compositionNotices(standing, held, proforma),
    ...changeNotices(standing, standing.record),
    ...actionNotices(standing, new Set([...held, ...selected])),
    ...decisions.map((decision) => decisionNotice(standing, decision)),
  ]
    .sort((a, b) => a.effective - b.effective || compareText(a.id ?? "", b.id ?? ""))
    .map(({ kind, type, id, effective, time, announceBy, details }) => ({
      index: engine.index.id,
      date: formatDay(state.day),
      kind,
      type,
      id,
      name: id !== undefined && view.has(id) ? view.security(id).name : undefined,
      effective_date: formatDay(effective),
      effective_time: time,
      announce_by: announceBy === undefined ? undefined : formatDay(announceBy),
      details,
    }));
}

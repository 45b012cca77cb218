import type { Composition, Day, DayRecord } from "@indexwright/core";
import type { Standing } from "../standing.js";
import { type BasketRow, basketRows } from "./baskets.js";
import { idsOf, type NoticeRow, noticeRows } from "./notices.js";

/** The rows of one index in the files that licensees get. An overlay holds no basket, and has only notices. */
export interface LicenseeRows {
  /** Empty on a day without a level. */
  readonly close: readonly BasketRow[];
  readonly open: readonly BasketRow[];
  readonly proforma: readonly BasketRow[];
  readonly notices: readonly NoticeRow[];
  /** Set if `close` is empty because the installed code would give another basket than was published: why it would. */
  readonly unexplained?: string;
}

function basketsOf({ explanations }: DayRecord): Composition[] {
  return explanations.flatMap(({ composition }) => composition ?? []);
}

/** The securities after the close and its changes. The next open would miss those that leave overnight. */
function heldAfter(record: DayRecord, open: readonly Composition[]): Set<string> {
  const close = basketsOf(record);
  const held = idsOf(close.length > 0 ? close : open);
  for (const { id, time, after } of record.adjustments) {
    if (id === undefined || time !== "close") continue;
    if (Number(after) === 0) held.delete(id);
    else held.add(id);
  }
  return held;
}

/** An index's last day on or before the one that is asked for. */
interface ClosedDay extends Standing {
  /** With its explanations, or else `unexplained` says why not. */
  readonly record: DayRecord;
  readonly unexplained?: string;
  /** The record that belongs to the state, if that is not the published one. */
  readonly corrected?: DayRecord;
}

/** Undefined if the index had ended by that day, or has not got that far. */
export function licenseeRowsOn(day: Day, closed: ClosedDay): LicenseeRows | undefined {
  const { engine, state, record, unexplained, corrected = record } = closed;
  // On a holiday of the index there is no close, but its next open and its notices still stand.
  if (state.day < day && (state.ended || engine.nextDay(state) <= day)) return undefined;
  const close = basketsOf(record);
  const open = engine.open(state);
  const proforma = engine.proforma(state);
  return {
    close: state.day === day ? basketRows(engine, day, close) : [],
    open: open.length > 0 ? basketRows(engine, engine.nextDay(state), open) : [],
    proforma: basketRows(engine, state.day, proforma),
    notices: noticeRows(closed, heldAfter(corrected, open), proforma),
    ...(unexplained !== undefined && state.day === day && { unexplained }),
  };
}

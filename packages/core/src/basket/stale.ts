import { formatDay } from "@indexwright/calendars";
import type { MarketView } from "../market/view.js";
import type { Note } from "../plugin/records.js";
import type { Position } from "./state.js";

/** A thinly traded stock misses a day or two. This many in a row look like a gap in the data, or an exit. */
const MISSED_DAYS = 3;

/** The holdings whose closes have stopped with no exit recorded, and a warning for each that is not yet `known`. */
export function staleHoldings(
  positions: readonly Position[],
  market: MarketView,
  known: readonly string[],
): { stale: string[]; notes: Note[] } {
  const stale: string[] = [];
  const notes: Note[] = [];
  for (const { id } of positions) {
    const last = market.lastCloseDay(id);
    if (last === undefined || market.day - last < MISSED_DAYS || market.exit(id)) continue;
    if (
      market.exchanges.closingDays(market.security(id).exchange).shift(market.day + 1, -MISSED_DAYS) <= last
    )
      continue;
    stale.push(id);
    if (known.includes(id)) continue;
    const message =
      `${id} has had no close since ${formatDay(last)}, and is carried at its last price. ` +
      "Add its closes or its exit, or record a remove decision.";
    notes.push({ kind: "warning", code: "stale-holding", id, message });
  }
  return { stale, notes };
}

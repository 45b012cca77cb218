import { type Day, Exchanges, formatDay, type InputRow } from "@indexwright/core";
import type { Company } from "../invented/companies.js";
import type { World } from "../invented/world.js";
import { isThemed } from "./themes.js";

/**
 * A decision may only name a security that its index holds. So each is about a company whose data makes sure of that:
 * the first in every theme, and a steady buyer of its own shares.
 */
export interface Committee {
  readonly themeLeader?: Company;
  readonly steadyBuyer?: Company;
  /** From well before the review that selects the buyer, to its removal. */
  readonly steadyPeriod: readonly [Day, Day];
  readonly decisions: readonly InputRow[];
}

export function inventCommittee({ start, days }: World, companies: readonly Company[]): Committee {
  const calendar = new Exchanges().fullDays("XNYS", "XTKS", "XSTU");
  const last = days.at(-1)!;
  const dayAt = (part: number): Day => calendar.onOrAfter(start + 1 + Math.floor(part * (last - start)));
  const staying = companies.filter(({ exit }) => !exit);
  const themeLeader = staying.find(
    (each) => isThemed(each) && each.venue.country === "US" && each.trade !== "Bank",
  );
  const steadyBuyer = staying.find(({ venue }) => venue.country === "JP");
  const decision = (
    index: string,
    day: Day,
    type: string,
    reason: string,
    terms: InputRow = {},
  ): InputRow[] =>
    day > last
      ? []
      : [{ index, date: formatDay(day), type, reason, approved_by: "Index Committee", ...terms }];
  const removalDay = dayAt(0.4);
  return {
    themeLeader,
    steadyBuyer,
    steadyPeriod: [removalDay - 150, removalDay],
    decisions: [
      ...(steadyBuyer
        ? decision("BUYJP", removalDay, "remove", "Placed under supervision by its exchange", {
            id: steadyBuyer.id,
          })
        : []),
      ...decision("SOLSDG", dayAt(0.6), "disruption", "The price feed failed before the close"),
      ...(themeLeader
        ? decision("SOLFRE", dayAt(0.8), "remove", "Its shares can no longer be freely traded", {
            id: themeLeader.id,
          })
        : []),
    ],
  };
}

import { formatDay } from "@indexwright/core";
import type { Event } from "./events.js";
import type { Restatement, Subject } from "./input.js";

/** The corrections that rewrite no level: those that go forward, and withdrawals. */
export function correctionEvents({ index, forwardCorrections = [], withdrawals = [] }: Subject): Event[] {
  const event = (
    title: string,
    { from, reason, author, recordedAt }: Restatement,
    outcome: string,
  ): Event => {
    const detail = `${reason} (by ${author} on ${recordedAt.slice(0, 10)}). ${outcome}`;
    return { kind: "restatement", title, detail, day: from, index: index.id };
  };
  return [
    ...forwardCorrections.map((each) => {
      const differences = each.levels
        .filter(({ day }) => day === each.through)
        .map(
          ({ series, before = "none", after = "none" }) =>
            ` ${series} was published at ${before}, and goes on from ${after}.`,
        );
      return event(
        "Forward correction",
        each,
        `The levels up to ${formatDay(each.through)} stay.${differences.join("")}`,
      );
    }),
    ...withdrawals.map((each) =>
      event("Withdrawal", each, `The days up to ${formatDay(each.through)} were taken back.`),
    ),
  ];
}

import { marketFor } from "../setup.js";
import { repeatedDifference, runDifference } from "./difference.js";
import { type Fault, repeatDay, runAll, type Subject } from "./subject.js";

export function sameOutputTwice({ freshIndex, market, to, days }: Subject): Fault {
  const fault = runDifference(days, runAll(freshIndex(), market, to));
  return (
    fault &&
    `In a second run, ${fault}. Look for the clock, random numbers, or a variable that outlives a run.`
  );
}

/** A shuffle can leave any two rows in their order, and a reversal cannot. */
export function rowOrderIrrelevant({ freshIndex, tables, published, to, days }: Subject): Fault {
  const index = freshIndex();
  const reversed = Object.entries(tables).map(([name, rows]) => [name, rows?.toReversed()] as const);
  const fault = runDifference(
    days,
    runAll(index, marketFor([index], Object.fromEntries(reversed)).withHoldings(published), to),
  );
  return fault && `With every table's rows reversed, ${fault}. Read rows only through the market view.`;
}

export function resumable(subject: Subject): Fault {
  // Last day first, so that nothing kept outside the state can happen to be what the next day needs.
  const faults = [...subject.days.entries()]
    .slice(1)
    .reverse()
    .map(([at, day]) => repeatedDifference(day, () => repeatDay(subject, at, subject.market)));
  const fault = faults.findLast((each) => each !== undefined);
  return (
    fault &&
    `Resumed from the day before, ${fault}. Keep all that a later day needs in the state, as plain JSON.`
  );
}

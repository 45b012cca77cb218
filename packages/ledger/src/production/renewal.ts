import type { Block } from "../history/blocks.js";
import type { Change } from "../inputs/changes.js";
import type { Job } from "./job.js";
import type { Recheck } from "./recheck.js";

/** The last state as new code has it, with the stored state that it was calculated from. */
export interface Renewal {
  readonly block: Block;
  readonly from?: number;
}

/**
 * New code may give every published day and carry other things in its state, such as another figure for each member.
 * Nothing is to be restated then, and the index goes on from that code's own state.
 */
export function renewalOf(
  { engine }: Job,
  changes: readonly Change[],
  { start, divergence }: Recheck,
): Renewal | undefined {
  const isOfCode =
    changes.some(({ of, isQuiet }) => of === "code" && !isQuiet) &&
    changes.every(({ of }) => of !== undefined);
  if (!isOfCode || !divergence?.inState) return undefined;
  const { state, record } = engine.step(divergence.agreed?.state ?? start?.state);
  return { block: { days: [], state, phase: record.phase }, from: start?.entry };
}

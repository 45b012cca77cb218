import type { MessagePort } from "node:worker_threads";
import type { ModelData } from "highs";

export interface ThreadData {
  readonly port: MessagePort;
  /** Set to 1 once a reply is on the port. */
  readonly replied: Int32Array;
}

export type Request = ModelData;

/** The variables' values at the optimum, or why there are none. */
export type Outcome = Float64Array | "infeasible" | "unsolved";

/** A failure is of the thread, as when HiGHS is not installed. */
export type Reply = { readonly outcome: Outcome } | { readonly failure: string };

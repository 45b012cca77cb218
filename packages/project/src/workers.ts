import type { Ledger, Publication, PublishOptions } from "@indexwright/ledger";
import type { Listener } from "./options.js";
import type { PreparedProduction } from "./production/prepare.js";
import type { Backend } from "./run/backend.js";

/** Other threads or machines to work on. `@indexwright/workers` makes them, and their members are its own affair. */
export interface Workers {
  /**
   * Called before the data is read, so that threads start meanwhile and an unreachable queue is known at once.
   * It gives nothing where this thread is best.
   * @internal
   */
  backend(indices: number, listener: Listener): Promise<Backend | undefined>;
  /** @internal */
  publish?(
    project: PreparedProduction,
    ledger: Ledger,
    options: Pick<PublishOptions, "to" | "allowIncomplete" | "gates" | "accept">,
    listener: Listener,
  ): Promise<Publication[]>;
}

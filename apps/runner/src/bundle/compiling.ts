import { setFlagsFromString } from "node:v8";

/** In bytes of bytecode that a function runs before V8 thinks of optimising it. */
const USUAL_BUDGET = 67_584;

function setBudget(bytes: number): void {
  // Later versions have a quick compiler in between, and other flags.
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString(`--interrupt-budget=${bytes}`);
}

/**
 * Node 20 optimises hundreds of functions that a short run is soon done with, and the few that matter wait behind them.
 * Waiting longer changes when code is compiled, and not what it does.
 */
export function compileLater(): void {
  setBudget(8 * USUAL_BUDGET);
}

/** Compiled code is taken back only under the flags that it was stored with. */
export function withUsualFlags<Result>(make: () => Result): Result {
  setBudget(USUAL_BUDGET);
  return make();
}

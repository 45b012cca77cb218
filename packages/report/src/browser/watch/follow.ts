import type { Tick } from "../../watch/answers.js";
import type { Client } from "./client.js";

const RETRY_MS = 3000;
/** An index falls behind without any event. */
const POLL_MS = 60_000;

/** Calls `onChange` whenever the ledger may have changed, until the signal ends it. */
export function follow(
  client: Client,
  signal: AbortSignal,
  onChange: () => void,
  onTick: (tick: Tick) => void,
): void {
  const poll = setInterval(onChange, POLL_MS);
  signal.addEventListener("abort", () => clearInterval(poll));
  void (async () => {
    while (!signal.aborted) {
      await client
        .listen(signal, (name, data) => (name === "intraday" ? onTick(data as Tick) : onChange()))
        .catch(() => undefined);
      // If the server is gone, the page should say so.
      if (!signal.aborted) onChange();
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  })();
}

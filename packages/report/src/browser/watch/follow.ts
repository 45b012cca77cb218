import type { Tick } from "../../watch/answers.js";
import type { Client } from "./client.js";

const RETRY_MS = 3000;
/** An index falls behind without any event. */
const POLL_MS = 60_000;

/** An intraday level holds only for the close and the basket that it came from. */
function keepTicks(ticks: Map<string, Tick>, event: string, data: unknown): void {
  if (event === "intraday") ticks.set((data as Tick).series, data as Tick);
  else if (event === "day")
    for (const { series } of (data as { levels: { series: string }[] }).levels) ticks.delete(series);
  else if (event !== "stoppage") ticks.clear();
}

/** Keeps each series' last tick, and calls `onChange` whenever the ledger may have changed, until the signal ends it. */
export function follow(
  client: Client,
  signal: AbortSignal,
  ticks: Map<string, Tick>,
  onChange: () => void,
  onTicks: () => void,
): void {
  const poll = setInterval(onChange, POLL_MS);
  signal.addEventListener("abort", () => clearInterval(poll));
  void (async () => {
    while (!signal.aborted) {
      await client
        .listen(signal, (event, data) => {
          keepTicks(ticks, event, data);
          onTicks();
          if (event !== "intraday") onChange();
        })
        .catch(() => undefined);
      // If the server is gone, the page should say so.
      if (!signal.aborted) onChange();
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  })();
}

import { setTimeout } from "node:timers/promises";
import type { Context } from "../context.js";
import { problemOf } from "../problem.js";
import type { Lane } from "../replay/lane.js";
import { eventText } from "./news.js";

const RETRY_MILLISECONDS = 500;

interface Feed {
  readonly ticks: AsyncIterable<readonly string[]>;
  readonly lane: Lane;
  readonly signal: AbortSignal;
  readonly onWarning?: (message: string) => void;
}

/** Tells the streams of a batch's levels, and gives its faults. */
async function take(
  { source, streams }: Context,
  lane: Lane,
  lines: readonly string[],
): Promise<[number, string][]> {
  const now = await source.read();
  const indices = await now.indices();
  if (indices.length === 0) return lines.map((_, at) => [at, "The ledger has no published day."]);
  const owners = new Map(indices.flatMap(({ id, method }) => method.series.map((name) => [name, id])));
  const { levels, faults } = await lane.runAfresh("intraday", now, lines);
  streams.tell(
    levels.map((each) => ({ index: owners.get(each.series)!, text: eventText("intraday", each) })),
  );
  return faults;
}

/** Turns ticks into events until the feed ends. While the ledger is away it waits, as a lost tick would leave a price stale. */
export async function followTicks(context: Context, { ticks, lane, signal, onWarning }: Feed): Promise<void> {
  let count = 0;
  for await (const lines of ticks) {
    while (lines.some((line) => line.trim() !== "")) {
      if (signal.aborted) return;
      try {
        for (const [at, fault] of await take(context, lane, lines))
          onWarning?.(`line ${count + at + 1} is skipped: ${fault}`);
        break;
      } catch (error) {
        if (problemOf(error).particulars.headers?.["retry-after"] === undefined) throw error;
        await setTimeout(RETRY_MILLISECONDS, undefined, { signal });
      }
    }
    count += lines.length;
  }
}

import { compareText, type Day, parseDay, type SeriesLevel } from "@indexwright/core";
import type { Reader } from "../chain/reader.js";
import type { Authority, RestatementBody } from "./bodies.js";
import { History } from "./history.js";

export interface RestatedLevel {
  readonly series: string;
  readonly day: Day;
  /** Absent if there was no level that day, or is none now. */
  readonly before?: string;
  readonly after?: string;
}

export interface Restatement extends Authority {
  readonly index: string;
  readonly entry: number;
  /** The last entry before its transaction. As of that, the old values can be read. */
  readonly previousEntry: number;
  readonly recordedAt: string;
  /** The first day that has a new version. */
  readonly from: Day;
  readonly causes: readonly string[];
  /** Those that changed, by day and series. */
  readonly levels: readonly RestatedLevel[];
}

function changedLevels(before: readonly SeriesLevel[], after: readonly SeriesLevel[]): RestatedLevel[] {
  const pairs = new Map<string, RestatedLevel>();
  for (const [side, levels] of Object.entries({ before, after })) {
    for (const { series, day, level } of levels) {
      const key = `${day} ${series}`;
      pairs.set(key, { series, day, ...pairs.get(key), [side]: level });
    }
  }
  return [...pairs.values()]
    .filter((pair) => pair.before !== pair.after)
    .sort((a, b) => a.day - b.day || compareText(a.series, b.series));
}

export async function readRestatement(reader: Reader, entry: number): Promise<Restatement> {
  const {
    subject: index,
    date,
    batch,
    recordedAt,
    body,
  } = await reader.get<RestatementBody>("restatement", entry);
  const [{ last }] = (await reader.select<{ last: number }>("max(entry) as last", {
    kind: "state",
    batch,
  })) as [{ last: number }];
  const before = await new History(reader.asOf(batch - 1), index).levels();
  const after = await new History(reader.asOf(last), index).levels();
  const { reason, author, causes } = body;
  const levels = changedLevels(before, after);
  return {
    index,
    entry,
    previousEntry: batch - 1,
    recordedAt,
    from: parseDay(date),
    reason,
    author,
    causes,
    levels,
  };
}

import { compareText, type Day, parseDay, type SeriesLevel } from "@indexwright/core";
import type { Entry } from "../chain/entry.js";
import type { Reader } from "../chain/reader.js";
import type { Authority, ForwardBody, RestatementBody } from "./bodies.js";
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

/** Its `levels` stay as they were `before`. `after` is what the corrected data gives. */
export interface ForwardCorrection extends Restatement {
  /** The last day that was published. The next goes on from the corrected state. */
  readonly through: Day;
}

/** Its `levels` are all that were taken back. */
export interface Withdrawal extends Restatement {
  /** The last day that was taken back. */
  readonly through: Day;
}

export async function readRestatement(reader: Reader, entry: number): Promise<Restatement> {
  const found = await reader.get<RestatementBody>("restatement", entry);
  const { before, after } = await around(reader, found);
  return described(found, await before.levels(), await after.levels());
}

export async function readForward(reader: Reader, entry: number): Promise<ForwardCorrection> {
  const found = await reader.get<ForwardBody>("forward", entry);
  const { before, after } = await around(reader, found);
  const correction = described(found, await before.levels(), await after.corrected.levels());
  return { ...correction, through: parseDay(found.body.through) };
}

export async function readWithdrawal(reader: Reader, entry: number): Promise<Withdrawal> {
  const found = await reader.get<RestatementBody>("restatement", entry);
  const before = new History(reader.asOf(found.batch - 1), found.subject);
  const { day: through } = (await before.dayOnOrBefore(Infinity))!;
  return { ...described(found, await before.levels(), []), through };
}

/** The index before and after an entry's transaction. */
async function around(
  reader: Reader,
  { subject, batch }: Entry<unknown>,
): Promise<Record<"before" | "after", History>> {
  const [row] = await reader.select<{ last: number }>("max(entry) as last", { kind: "state", batch });
  return {
    before: new History(reader.asOf(batch - 1), subject),
    after: new History(reader.asOf(row!.last), subject),
  };
}

function described(
  {
    subject: index,
    entry,
    batch,
    recordedAt,
    date,
    body: { reason, author, causes },
  }: Entry<RestatementBody>,
  before: readonly SeriesLevel[],
  after: readonly SeriesLevel[],
): Restatement {
  const from = parseDay(date);
  const levels = changedLevels(before, after).filter(({ day }) => day >= from);
  return { index, entry, previousEntry: batch - 1, recordedAt, from, reason, author, causes, levels };
}

export function changedLevels(
  before: readonly SeriesLevel[],
  after: readonly SeriesLevel[],
): RestatedLevel[] {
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

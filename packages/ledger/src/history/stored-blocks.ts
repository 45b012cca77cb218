import type { Entry } from "../chain/entry.js";
import { type DayBody, dayRecord } from "./days.js";
import type { Stretch } from "./divergence.js";
import type { History, Mark } from "./history.js";

/** A block as the ledger has it: the `state` entry that closes it, and the `day` entries since the one before. */
export interface StoredBlock extends Stretch {
  readonly index: string;
  readonly mark: Mark;
  readonly entries: readonly Entry<DayBody>[];
}

/** `marks` are all of the index's, superseded ones included. */
export async function blockAt(history: History, marks: readonly Mark[], at: number): Promise<StoredBlock> {
  const { reader, index } = history;
  const mark = marks[at]!;
  const after = marks[at - 1]?.entry ?? 0;
  const entries = await reader.all<DayBody>({
    kind: mark.isForward ? "corrected" : "day",
    subject: index,
    after,
    through: mark.entry,
  });
  const start = mark.from === undefined ? undefined : (await history.checkpoint(mark.from)).state;
  const end = (await history.checkpoint(mark.entry)).state;
  return { index, mark, entries, records: entries.map(dayRecord), start, end };
}

/** The block that has a `day` entry. */
export async function blockWith(history: History, entry: number): Promise<StoredBlock> {
  const marks = await history.allMarks();
  const at = marks.findIndex((mark) => mark.entry > entry);
  return blockAt(history, marks, at);
}

import { type Day, formatDay, groupBy, parseDay } from "@indexwright/core";
import type { Entry } from "../chain/entry.js";
import type { Authority, OverrideBody, RevisionBody } from "./bodies.js";
import type { History } from "./history.js";
import { changedMethod, type MethodRecord } from "./method.js";
import {
  type ForwardCorrection,
  readForward,
  readRestatement,
  readWithdrawal,
  type Restatement,
  type Withdrawal,
} from "./restatements.js";

interface Recorded {
  readonly index: string;
  readonly entry: number;
  readonly recordedAt: string;
}

/** A day that was published without all of its data, or after a gate had held it. */
interface OverrideEvent<Kind> extends Recorded, OverrideBody {
  readonly kind: Kind;
  readonly from: Day;
}

/** It has a reason and an author if it came with a restatement or a forward correction. A dated change may give its own reason. */
interface MethodEvent extends Recorded, Partial<Authority> {
  readonly kind: "method";
  /** The day on which it takes effect. Absent if it concerns the whole history, as a new version does. */
  readonly from?: Day;
  readonly changes: readonly string[];
}

/** Inputs behind published days have changed, and those days stay as they are. */
interface RevisionEvent extends Recorded {
  readonly kind: "revision";
  readonly changes: readonly string[];
}

/** Something that has happened to an index, besides the publication of a day. It is plain data. */
export type HistoryEvent =
  | ({ readonly kind: "restatement" } & Restatement)
  | ({ readonly kind: "forward" } & ForwardCorrection)
  | ({ readonly kind: "withdrawal" } & Withdrawal)
  | OverrideEvent<"override">
  | OverrideEvent<"acceptance">
  | MethodEvent
  | RevisionEvent;

/** In the order in which they were recorded. */
export async function eventsOf(history: History): Promise<HistoryEvent[]> {
  const { reader, index } = history;
  const events = await methodEvents(history);
  for (const { kind, entry, body } of await history.corrections()) {
    if (kind === "forward") events.push({ kind, ...(await readForward(reader, entry)) });
    else if (body.withdrawn) events.push({ kind: "withdrawal", ...(await readWithdrawal(reader, entry)) });
    else events.push({ kind: "restatement", ...(await readRestatement(reader, entry)) });
  }
  for (const each of await reader.all<OverrideBody>({ kind: "override", subject: index })) {
    const kind = each.body.missing.length > 0 ? "override" : "acceptance";
    events.push({ kind, ...recorded(each), from: parseDay(each.date), ...each.body });
  }
  for (const each of await reader.all<RevisionBody>({ kind: "revision", subject: index })) {
    const { changes } = each.body;
    if (changes.length > 0) events.push({ kind: "revision", ...recorded(each), changes });
  }
  return events.sort((a, b) => a.entry - b.entry);
}

function recorded({ subject: index, entry, recordedAt }: Entry<unknown>): Recorded {
  return { index, entry, recordedAt };
}

/** One for each date of each `method` entry. The first method's dated changes count, as they were planned ahead. */
async function methodEvents(history: History): Promise<HistoryEvent[]> {
  const methods = await history.reader.all<MethodRecord>({ kind: "method", subject: history.index });
  const corrections = await history.corrections();
  return methods.flatMap((method, at) => {
    const before = methods[at - 1]?.body ?? { ...method.body, changes: {} };
    const changes = changedMethod(before, method.body).filter(({ isQuiet }) => !isQuiet);
    const cause = corrections.find(({ batch }) => batch === method.batch)?.body;
    return [...groupBy(changes, ({ from }) => from)].map(([from, own]) => {
      const reason = from > -Infinity ? method.body.reasons?.[formatDay(from)] : undefined;
      return {
        kind: "method" as const,
        ...recorded(method),
        ...(from > -Infinity && { from }),
        changes: own.map(({ description }) => description),
        ...(cause && { reason: cause.reason, author: cause.author }),
        ...(reason !== undefined && { reason }),
      };
    });
  });
}

// A `stoppage` entry says why an index has not gone on. It stands until the index's next entry of any weight.

import { formatDay, type IndexwrightError } from "@indexwright/core";
import type { Chain } from "../chain/chain.js";
import type { Reader } from "../chain/reader.js";
import type { AcceptedHold } from "../gates/gatekeeper.js";
import type { Hold } from "../gates/hold.js";
import { History, publishedIndices } from "../history/history.js";
import type { Publication } from "./publish.js";

/** Why the last `publish` of an index stopped short. */
export interface Stoppage {
  readonly index: string;
  /** `held` by a gate, `refused` for any other fault, or `waiting` for an underlying. */
  readonly status: "held" | "refused" | "waiting";
  /** The last published date. */
  readonly through?: string;
  /** As `publish` gave it, with the remedy. */
  readonly message: string;
  readonly holds: readonly Hold[];
  /** What has been accepted of the same day, and waits for the `holds`. */
  readonly pending?: readonly AcceptedHold[];
  /** An ISO time. A later `publish` that stops in the same way leaves it. */
  readonly recordedAt: string;
}

/** An entry whose body is null ends the stoppage before it. */
type Body = Omit<Stoppage, "index" | "recordedAt">;

async function standing(
  reader: Reader,
  subject: string,
): Promise<{ body: Body; recordedAt: string } | undefined> {
  const last = await reader.last<Body | null>({ kind: "stoppage", subject });
  if (!last?.body) return undefined;
  for (const kind of ["state", "revision", "restatement"] as const)
    if (await reader.last({ kind, subject, after: last.entry })) return undefined;
  return { body: last.body, recordedAt: last.recordedAt };
}

export async function readStoppages(chain: Chain): Promise<Stoppage[]> {
  const reader = await chain.readAll();
  const stoppages: Stoppage[] = [];
  const order = "group by subject order by min(entry)";
  for (const { subject } of await reader.select<{ subject: string }>(
    "subject",
    { kind: "stoppage" },
    order,
  )) {
    const found = await standing(reader, subject);
    if (found) stoppages.push({ index: subject, ...found.body, recordedAt: found.recordedAt });
  }
  return stoppages;
}

/** What has been accepted of the day at which an index is held. */
export async function pendingOf(reader: Reader, index: string): Promise<Stoppage["pending"]> {
  return (await standing(reader, index))?.body.pending;
}

function bodyOf({ failure, holds, pending, waitsFor, through }: Publication): Body | null {
  if (!failure && waitsFor === undefined) return null;
  return {
    status: holds ? "held" : failure ? "refused" : "waiting",
    through: through === undefined ? undefined : formatDay(through),
    message: failure?.message ?? `It waits for ${waitsFor}.`,
    holds: holds ?? [],
    pending,
  };
}

/** Records why a publication stopped, or that it did not, unless the ledger says so already. */
export async function recordStoppage(chain: Chain, publication: Publication): Promise<void> {
  // A mistyped flag says nothing about the index.
  if (publication.failure?.reason === "config") return;
  const [subject, body] = [publication.index, bodyOf(publication)];
  // The days that it published have ended any stoppage.
  if (body === null && publication.days > 0) return;
  const isNews = async (reader: Reader): Promise<boolean> =>
    JSON.stringify((await standing(reader, subject))?.body ?? null) !== JSON.stringify(body);
  if (!(await isNews(await chain.readAll()))) return;
  await chain.write(async (writer) => {
    const last = (await new History(writer, subject).position())?.checkpoint.day;
    // Another publisher may have gone on meanwhile.
    if ((last ?? -Infinity) > (publication.through ?? Infinity) || !(await isNews(writer))) return;
    await writer.append({ kind: "stoppage", subject, body });
  });
}

export async function refuseAll(chain: Chain, failure: IndexwrightError): Promise<void> {
  const reader = await chain.read();
  for (const index of await publishedIndices(reader)) {
    const through = (await new History(reader, index).position())?.checkpoint.day;
    await recordStoppage(chain, { index, days: 0, notes: [], through, failure });
  }
}

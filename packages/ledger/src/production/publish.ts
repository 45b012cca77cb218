import {
  type Day,
  type DayRecord,
  formatDay,
  IndexwrightError,
  type Note,
  parseDay,
} from "@indexwright/core";
import { dataEnd, endNotes } from "@indexwright/core/host";
import type { Reader } from "../chain/reader.js";
import type { Writer } from "../chain/writer.js";
import { LedgerError } from "../database/connection.js";
import { Gatekeeper, type GateOptions, type GateOutcome } from "../gates/gatekeeper.js";
import type { Hold } from "../gates/hold.js";
import { describeHold } from "../gates/wording.js";
import { type Block, blocksOf, writeBlock } from "../history/blocks.js";
import type { Authority, Basis, RevisionBody } from "../history/bodies.js";
import { type Uncorrected, uncorrectedIn } from "../history/earlier.js";
import type { Position } from "../history/history.js";
import type { VersionedIndex } from "../history/method.js";
import { latestToday } from "./arrival.js";
import { checkedOverride } from "./authority.js";
import { Job, type Production } from "./job.js";
import { comingStart, newDays } from "./new-days.js";
import {
  describeChanges,
  describeDivergence,
  firstAffected,
  keptThrough,
  recheck,
  revisionOf,
} from "./recheck.js";
import { type Renewal, renewalOf } from "./renewal.js";
import { awaitingRestatement, sortOut } from "./uncorrected.js";

export interface PublishOptions extends GateOptions {
  /** By default the market's last day or, for an overlay, its underlying's if that is later. */
  readonly to?: Day;
  /** In place of `to`: a day to stop at, which takes no index past its data. */
  readonly limit?: Day;
  /** Publishes days whose data has not all arrived, and records this with each. */
  readonly allowIncomplete?: Authority;
  /** Gives what would be published and held, and records nothing. */
  readonly dryRun?: boolean;
  /** Called before an index is published. An `IndexwrightError` that it throws is that index's failure. */
  readonly admit?: (index: string) => void;
  /** Called after each commit, with its last day. */
  readonly onCommit?: (index: string, day: Day) => void;
}

/** What one call did for one index. */
export interface Publication extends GateOutcome {
  readonly index: string;
  /** The number of days that this call published. */
  days: number;
  /** The last of them. */
  last?: DayRecord;
  /** The last day that is published, by this call or another. */
  through?: Day;
  readonly notes: (Note & { readonly day: Day })[];
  /** Changes behind published days that alter nothing published, and were recorded. */
  revision?: Omit<RevisionBody, "basis">;
  /** Published days that corrections to the code would alter. They stay, and it goes on from them, until a restatement. */
  uncorrected?: readonly Uncorrected[];
  /** Set if the index's first day is still to come. */
  startsOn?: Day;
  /** An underlying that is not published far enough for this index to go on. */
  waitsFor?: string;
  /** Why it stopped. The days before are published. */
  failure?: IndexwrightError;
}

const MOST_SHOWN = 20;

/** Refuses changes that would alter what is published. Returns what is to be recorded of any others. */
async function acceptChanges(
  job: Job,
  position: Position,
): Promise<Pick<Publication, "revision"> & { renewal?: Renewal }> {
  const changes = await job.changes(position);
  if (!changes?.length) return { revision: changes && { changes: [] } };
  const checked = await recheck(job, position, firstAffected(changes), await keptThrough(job));
  const { divergence, earlier } = await sortOut(job, position, changes, checked);
  const renewal = divergence?.inState && earlier.length === 0 ? renewalOf(job, changes, checked) : undefined;
  if (!divergence || renewal) {
    const revision = revisionOf(changes, { ...checked, divergence: undefined });
    if (earlier.length === 0) return { revision, renewal };
    // This recheck may have begun after days that an earlier one found.
    const known = await awaitingRestatement(job.history);
    const found = uncorrectedIn(earlier).filter(
      (each) => !known.some(({ correction }) => correction === each.correction),
    );
    return { revision: { ...revision, uncorrected: [...known, ...found] } };
  }
  const isUpgrade = changes.some(({ of, isQuiet }) => of === "code" && isQuiet);
  const listed = describeChanges(changes, checked, MOST_SHOWN).map((line) => `\n  ${line}`);
  throw new IndexwrightError(
    "bad-data",
    `What published days were calculated from has changed:${listed.join("")}\n` +
      `The first day that would differ is ${describeDivergence(divergence)}.`,
    'Undo the change, or correct the history: "indexwright restate" rewrites the published levels, and ' +
      '"indexwright restate --forward" leaves them and goes on from the corrected state.' +
      (isUpgrade ? " If your files are as they were, an earlier release misread them: restate." : ""),
    { index: job.id },
  );
}

function addBlock(publication: Publication, { days, state }: Block): void {
  publication.days += days.length;
  publication.last = days.at(-1)!.record;
  publication.through = state.day;
  for (const { record, override } of days) {
    const own: Note[] = [];
    if (override)
      own.push({
        kind: "warning",
        code: "incomplete-data",
        message: `Published with ${override.missing.join(", ")}.`,
      });
    for (const hold of publication.ungated?.filter(({ date }) => parseDay(date) === record.day) ?? []) {
      const message = `With "gates: true" in the config, this day would have been held. ${describeHold(hold)}`;
      own.push({ kind: "warning", code: "ungated", id: hold.id, message });
    }
    publication.notes.push(...[...own, ...record.notes].map((note) => ({ ...note, day: record.day })));
  }
}

/** The published days whose data had not all arrived. */
async function allowedDays({ history }: Job): Promise<Day[]> {
  return (await history.overrides()).flatMap(({ date, body }) =>
    body.missing.length > 0 ? parseDay(date) : [],
  );
}

/** A ledger, or a transaction of one that is going to be rolled back. */
export interface Target {
  read(): Promise<Reader>;
  write<Result>(work: (writer: Writer) => Promise<Result>): Promise<Result>;
}

/** Returns false if it has to look again, as another publisher got in between or the state was renewed. */
async function attempt(
  chain: Target,
  job: Job,
  { indices, findings = [] }: Production,
  options: PublishOptions,
  publication: Publication,
): Promise<boolean> {
  const { id, engine, position } = job;
  let lastEntry = position?.entry;
  let from = position?.checkpoint.entry;
  let basis: Basis | undefined;
  const commit = (work: (writer: Writer, basis: Basis) => Promise<number>): Promise<boolean> =>
    chain.write(async (writer) => {
      if (await job.isOvertaken(writer, lastEntry)) return false;
      basis ??= await job.storeBasis(writer);
      lastEntry = await work(writer, basis);
      return true;
    });

  publication.through = position?.checkpoint.day;
  const { revision, renewal } = position ? await acceptChanges(job, position) : {};
  const uncorrected = revision?.uncorrected ?? (await awaitingRestatement(job.history));
  if (uncorrected.length > 0) publication.uncorrected = uncorrected;
  const revise = (): Promise<boolean> =>
    commit(async (writer, basis) => {
      const entry = await writer.append({ kind: "revision", subject: id, body: { basis, ...revision } });
      return renewal ? writeBlock(writer, engine, renewal.block, { basis, from: renewal.from }) : entry;
    });
  if (revision?.changes.length || revision?.uncorrected) {
    if (!(await revise())) return false;
    if (revision.changes.length > 0) publication.revision = revision;
    if (renewal) return false;
  }

  const wanted = options.to ?? Math.min(options.limit ?? Infinity, dataEnd(engine.index, engine.market));
  const { laggard } = job;
  const to = Math.min(wanted, laggard?.through ?? Infinity);
  publication.waitsFor = to < wanted && !position?.checkpoint.state.ended ? laggard?.index : undefined;
  publication.startsOn = position ? undefined : comingStart(engine, wanted);
  if (!position && comingStart(engine, to) !== undefined) return true;

  if (laggard?.through === Infinity && !position?.checkpoint.state.ended && engine.lastDay < wanted) {
    const notes = endNotes(engine.index, engine.market, engine.lastDay, wanted);
    publication.notes.push(...notes.map((note) => ({ ...note, day: engine.lastDay })));
  }

  const override = options.allowIncomplete && checkedOverride(options.allowIncomplete, engine, to);
  const { backtestTo } = position?.checkpoint ?? { backtestTo: formatDay(Math.min(to, latestToday())) };
  const ungatedThrough = backtestTo === undefined ? -Infinity : parseDay(backtestTo);
  const days = newDays(engine, position?.checkpoint.state, {
    to,
    override,
    ungatedThrough,
    allowed: await allowedDays(job),
    calculated: indices.flatMap(({ index }) => index.series.map(({ name }) => name)),
    gatekeeper: options.gates === false ? undefined : new Gatekeeper(engine, findings, options, publication),
    onWait: (series) => (publication.waitsFor = series),
  });
  for (const block of blocksOf(days)) {
    const body = { from, ...(block.isFollowed && block.state.day < ungatedThrough && { backtestTo }) };
    if (!(await commit((writer, basis) => writeBlock(writer, engine, block, { ...body, basis }))))
      return false;
    from = lastEntry;
    addBlock(publication, block);
    options.onCommit?.(id, block.state.day);
  }
  // Rows that are dated ahead are recorded even without a new day, as notices and the next open come from them.
  return revision && !basis ? revise() : true;
}

/** The gates run ahead of the commits, and what they made of days that another publisher wrote does not count. */
function forgetUnpublished(publication: Publication): void {
  const isOwn = ({ date }: Hold): boolean => parseDay(date) <= (publication.last?.day ?? -Infinity);
  const { accepted, ungated } = publication;
  Object.assign(publication, {
    holds: undefined,
    pending: undefined,
    accepted: accepted?.filter(isOwn),
    ungated: ungated?.filter(isOwn),
  });
}

/** Publishes an index's new days. Only a failure of the ledger itself is thrown. */
export async function publishIndex(
  chain: Target,
  [subject, underlyings]: readonly [VersionedIndex, readonly string[]],
  production: Production,
  options: PublishOptions & Pick<GateOutcome, "pending">,
): Promise<Publication> {
  const publication: Publication = { index: subject.index.id, days: 0, notes: [] };
  try {
    options.admit?.(publication.index);
    for (let isDone = false; !isDone;) {
      const job = await Job.of(await chain.read(), subject, production.inputs, underlyings);
      // The first publish is that of the backtest, which is not gated.
      if (!job.position) options = { ...options, gates: false };
      isDone = await attempt(chain, job, production, options, publication);
      if (!isDone) forgetUnpublished(publication);
    }
  } catch (error) {
    if (!(error instanceof IndexwrightError) || error instanceof LedgerError) throw error;
    publication.failure = error;
  }
  return publication;
}

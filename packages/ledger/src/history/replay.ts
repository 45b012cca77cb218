import { isDeepStrictEqual } from "node:util";
import { type Day, type DayRecord, type Engine, formatDay, IndexwrightError } from "@indexwright/core";
import { remember } from "@indexwright/core/host";
import type { Reader } from "../chain/reader.js";
import { type Audit, audit } from "./audit.js";
import type { Basis, RevisionBody } from "./bodies.js";
import { describeCorrection, lackedBy, uncorrectedIn } from "./earlier.js";
import { Engines } from "./engines.js";
import { History, type Mark } from "./history.js";
import type { IndexLoader } from "./method.js";
import type { StoredBlock } from "./stored-blocks.js";

export interface Replayed extends Audit {
  readonly engine: Engine;
}

/** Calculates a block's days again, from the state before it and the ledger alone, and compares them. */
export class Replay {
  readonly engines: Engines;
  readonly #lastBases = new Map<string, Promise<Pick<Mark, "entry" | "basis">[]>>();

  constructor(
    readonly reader: Reader,
    load: IndexLoader,
  ) {
    this.engines = new Engines(reader, load);
  }

  /** On the basis that the block was published from, unless another is given. */
  async runOn(block: StoredBlock, basis = block.mark.basis, explain = false): Promise<Replayed> {
    const engine = await this.engines.on(basis, explain);
    const lacking = lackedBy(await this.engines.method(block.mark.basis), engine.index);
    if (block.records.length > 0) return { engine, ...audit(engine, block, "reasons", lacking) };
    const records = await this.#daysLeadingTo(block);
    return { engine, ...audit(engine, { ...block, records }, "published", lacking) };
  }

  /**
   * Daily publication makes a version of the dataset a day, and to rebuild each would take hours. So later bases are
   * tried first, which differ only in later rows unless something was corrected. The block's own has the last word.
   */
  async run(block: StoredBlock, explain = false): Promise<Replayed> {
    const { index, mark } = block;
    const bases = await remember(this.#lastBases, index, () => lastBases(new History(this.reader, index)));
    for (const { basis } of new Set([bases.at(-1)!, bases.find(({ entry }) => entry >= mark.entry)!])) {
      if (isDeepStrictEqual(basis, mark.basis)) continue;
      const replayed = await this.runOn(block, basis, explain);
      if (!replayed.divergence && replayed.earlier.length === 0) return replayed;
    }
    return this.runOn(block, mark.basis, explain);
  }

  /** A block without days stores a state from the middle of days that another block has. */
  async #daysLeadingTo({ index, mark, start }: StoredBlock): Promise<DayRecord[]> {
    const records = await new History(this.reader.asOf(mark.entry), index).corrected.records(start?.day);
    return records.filter(({ day }) => day <= mark.day);
  }
}

/** The last basis before each change behind published days, and then the latest. */
async function lastBases(history: History): Promise<Pick<Mark, "entry" | "basis">[]> {
  const revisions = await history.reader.all<RevisionBody>({ kind: "revision", subject: history.index });
  const changes = [
    ...revisions.filter(({ body }) => body.changes.length > 0),
    ...(await history.corrections()),
  ];
  const marks = await history.allMarks();
  const before = changes.map((change) => marks.findLast(({ entry }) => entry < change.entry)!);
  return [...before.sort((a, b) => a.entry - b.entry), (await history.position()) ?? marks.at(-1)!];
}

/** Refuses to go on from a replay that does not give what was published, unless a correction explains that. */
export function reproduced(replayed: Replayed): Replayed {
  if (!replayed.divergence) return replayed;
  const { day, description } = replayed.divergence;
  throw new IndexwrightError(
    "calculation",
    `The installed code does not reproduce ${formatDay(day)} as it was published: ${description}.`,
    'Install the versions that the ledger records, and run "indexwright verify".',
    { index: replayed.engine.index.id },
  );
}

/** Why a replay has no step for a day that an earlier release published. */
export function earlierRelease({ earlier }: Replayed, day: Day): string {
  const corrections = uncorrectedIn(earlier.filter((each) => each.day <= day)).map(describeCorrection);
  return `An earlier release calculated ${formatDay(day)}, without ${corrections.join(" And without ")}`;
}

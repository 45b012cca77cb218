import { type Day, Engine, formatDay, IndexwrightError, Market } from "@indexwright/core";
import { remember } from "@indexwright/core/host";
import type { Entry } from "../chain/entry.js";
import type { Reader } from "../chain/reader.js";
import { loadDataset } from "../inputs/stored.js";
import { type Audit, audit } from "./audit.js";
import type { Basis, RevisionBody } from "./bodies.js";
import { differences } from "./compare.js";
import { type DayBody, dayRecord } from "./days.js";
import type { Stretch } from "./divergence.js";
import { describeCorrection, lackedBy, uncorrectedIn } from "./earlier.js";
import { History, levelsOf, type Mark } from "./history.js";
import type { IndexLoader, MethodRecord, VersionedIndex } from "./method.js";

/** A block as the ledger has it. */
export interface StoredBlock extends Stretch {
  readonly index: string;
  readonly mark: Mark;
  readonly entries: readonly Entry<DayBody>[];
}

export interface Replayed extends Audit {
  readonly engine: Engine;
}

/** An index's latest dataset, and one other. */
const MARKETS_KEPT = 2;

/** Calculates published days again, from the ledger alone. */
export class Replay {
  readonly #markets = new Map<number, Market>();
  readonly #indices = new Map<number, Promise<VersionedIndex>>();
  readonly #turns = new Map<string, Promise<{ entry: number; basis: Basis }[]>>();
  #overlay: { key: string; market: Market } | undefined;

  constructor(
    readonly reader: Reader,
    private readonly load: IndexLoader,
  ) {}

  async engine(basis: Basis, explain = false): Promise<Engine> {
    const { index } = await this.#index(basis.method);
    return new Engine(index, await this.#market(basis), { explain });
  }

  /** How the installed code differs from that which calculated on a basis. */
  async changedVersions({ method }: Basis): Promise<string[]> {
    const { body } = await this.reader.get<MethodRecord>("method", method);
    return [...differences(body.versions, (await this.#index(method)).versions, "versions")];
  }

  /** `previous` is the index's `state` entry before the block's. */
  async block(index: string, mark: Mark, previous = 0): Promise<StoredBlock> {
    const history = new History(this.reader, index);
    const entries = await this.reader.all<DayBody>({
      kind: "day",
      subject: index,
      after: previous,
      through: mark.entry,
    });
    const start = mark.from === undefined ? undefined : (await history.checkpoint(mark.from)).state;
    const end = (await history.checkpoint(mark.entry)).state;
    return { index, mark, entries, records: entries.map(dayRecord), start, end };
  }

  /** The block that has a `day` entry. */
  async blockOf(index: string, entry: number): Promise<StoredBlock> {
    const marks = await new History(this.reader, index).allMarks();
    const at = marks.findIndex((mark) => mark.entry > entry);
    return this.block(index, marks[at]!, marks[at - 1]?.entry);
  }

  /**
   * Daily publication makes a version of the dataset a day, and to rebuild each would take hours. So later bases are
   * tried first, which differ only in later rows unless something was corrected. The block's own has the last word.
   */
  async run(block: StoredBlock, explain = false): Promise<Replayed> {
    const turns = await remember(this.#turns, block.index, () => this.#turnsOf(block.index));
    const later = [turns.at(-1)!.basis, turns.find(({ entry }) => entry >= block.mark.entry)!.basis];
    const tried = new Set([JSON.stringify(block.mark.basis)]);
    for (const basis of later) {
      if (tried.has(JSON.stringify(basis))) continue;
      tried.add(JSON.stringify(basis));
      const replayed = await this.runOn(basis, block, explain);
      if (!replayed.divergence && replayed.earlier.length === 0) return replayed;
    }
    return this.runOn(block.mark.basis, block, explain);
  }

  async runOn(basis: Basis, block: StoredBlock, explain = false): Promise<Replayed> {
    const engine = await this.engine(basis, explain);
    // A block without days stores a state from the middle of days that another block has.
    const records = block.records.length > 0 ? block.records : await this.#carried(block);
    const depth = block.records.length > 0 ? "reasons" : "published";
    const { body } = await this.reader.get<MethodRecord>("method", block.mark.basis.method);
    return { engine, ...audit(engine, { ...block, records }, depth, lackedBy(body, engine.index)) };
  }

  async #carried({ index, mark, start }: StoredBlock): Promise<Stretch["records"]> {
    const records = await new History(this.reader.asOf(mark.entry), index).records(start?.day);
    return records.filter(({ day }) => day <= mark.day);
  }

  /** The last basis before each change behind published days, and then the latest. */
  async #turnsOf(index: string): Promise<{ entry: number; basis: Basis }[]> {
    const history = new History(this.reader, index);
    const revisions = await this.reader.all<RevisionBody>({ kind: "revision", subject: index });
    const changes = [
      ...revisions.filter(({ body }) => body.changes.length > 0),
      ...(await history.restatements()),
    ];
    const marks = await history.allMarks();
    const before = changes.map((change) => marks.findLast(({ entry }) => entry < change.entry)!);
    return [...before.sort((a, b) => a.entry - b.entry), (await history.position())!];
  }

  #index(method: number): Promise<VersionedIndex> {
    return remember(this.#indices, method, async () =>
      this.load((await this.reader.get<MethodRecord>("method", method)).body.source),
    );
  }

  async #market({ inputs, underlyings }: Basis): Promise<Market> {
    const market = this.#markets.get(inputs) ?? Market.of(await loadDataset(this.reader, inputs));
    this.#markets.delete(inputs);
    this.#markets.set(inputs, market);
    if (this.#markets.size > MARKETS_KEPT) this.#markets.delete(this.#markets.keys().next().value!);
    if (!underlyings) return market;
    const key = JSON.stringify([inputs, underlyings]);
    if (this.#overlay?.key !== key) {
      const levels = await levelsOf(this.reader.asOf(underlyings.asOf), underlyings.indices);
      this.#overlay = { key, market: market.withLevels(levels) };
    }
    return this.#overlay.market;
  }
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

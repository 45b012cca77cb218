import {
  type Dataset,
  type Day,
  type DayRecord,
  formatDay,
  IndexwrightError,
  parseDay,
  type SeriesLevel,
} from "@indexwright/core";
import type { Reader } from "./chain/reader.js";
import type { OverrideBody } from "./history/bodies.js";
import { eventsOf, type HistoryEvent } from "./history/events.js";
import { History, type Position, publishedIndices } from "./history/history.js";
import { type LeftLevels, leftLevels } from "./history/left.js";
import type { IndexLoader, MethodRecord } from "./history/method.js";
import { type PublishedDay, publishedDay, type Standing } from "./history/published-day.js";
import { earlierRelease, Replay } from "./history/replay.js";
import { readRestatement, type Restatement } from "./history/restatements.js";
import { blockAt } from "./history/stored-blocks.js";
import { type InputFile, type InputsBody, loadDataset } from "./inputs/stored.js";

export interface PublishedIndex<Source = unknown> {
  readonly id: string;
  readonly lastDay: Day;
  /** The next calculation day, as it was known on the last. Absent once it has ended. */
  readonly nextDay?: Day;
  /** Whether a decision has terminated it. */
  readonly ended: boolean;
  /** The method and the files that its published days were last found to agree with. */
  readonly method: MethodRecord<Source>;
  readonly files: readonly InputFile[];
}

export type { PublishedDay, Standing };

export interface Override extends OverrideBody {
  readonly day: Day;
  readonly recordedAt: string;
}

/** What a ledger held at one moment. Later writes do not change it. It needs no data folder. */
export class Published<Source = unknown> {
  readonly #reader: Reader;
  readonly #replay: Replay;

  /** @internal Made by `Ledger.read`. */
  constructor(reader: Reader, load: IndexLoader<Source>) {
    this.#reader = reader;
    this.#replay = new Replay(reader, load as IndexLoader);
  }

  /** The last entry that it sees. */
  get entry(): number {
    return this.#reader.head;
  }

  /** In the order in which they were first published. One whose days are all withdrawn is left out. */
  async indices(): Promise<PublishedIndex<Source>[]> {
    const indices: PublishedIndex<Source>[] = [];
    for (const id of await publishedIndices(this.#reader)) {
      const position = await new History(this.#reader, id).position();
      if (!position) continue;
      const { checkpoint, basis } = position;
      const method = (await this.#reader.get<MethodRecord<Source>>("method", basis.method)).body;
      const { files } = (await this.#reader.get<InputsBody>("inputs", basis.inputs)).body;
      const { day: lastDay, next, state } = checkpoint;
      const nextDay = next === undefined ? undefined : parseDay(next);
      indices.push({ id, lastDay, nextDay, ended: state.ended === true, method, files });
    }
    return indices;
  }

  /** The ids of the indices whose days are all withdrawn. They still have a `history`. */
  async withdrawnIndices(): Promise<string[]> {
    const ids: string[] = [];
    for (const id of await publishedIndices(this.#reader)) {
      const history = new History(this.#reader, id);
      if (!(await history.position()) && (await history.corrections()).length > 0) ids.push(id);
    }
    return ids;
  }

  /** Each day's latest version, oldest first, without explanations: all, or those after a day. No plugin is loaded. */
  records(index: string, after?: Day): Promise<DayRecord[]> {
    return new History(this.#reader, index).records(after);
  }

  /** Just the levels of those records. */
  levels(index: string): Promise<SeriesLevel[]> {
    return new History(this.#reader, index).levels();
  }

  /**
   * The records with their explanations, which are replayed: all, or at least those of the wanted days.
   * A day that a correction would alter has none. The first of each run gets a note with the code `earlier-release`.
   */
  async *explainedRecords(
    index: string,
    isWanted: (day: Day) => boolean = () => true,
  ): AsyncGenerator<DayRecord, void> {
    const history = new History(this.#reader, index);
    const marks = await history.allMarks();
    const current = new Set((await history.dayEntries()).map(({ entry }) => entry));
    for (const [at, mark] of marks.entries()) {
      const block = await blockAt(history, marks, at);
      if (!block.entries.some(({ entry }) => current.has(entry))) continue;
      const isReplayed = block.records.some(({ day }) => isWanted(day));
      const replayed = isReplayed ? await this.#replay.run(block, true) : undefined;
      for (const [day, record] of block.records.entries()) {
        if (!current.has(block.entries[day]!.entry)) continue;
        const notes = [...record.notes];
        if (day === replayed?.steps.length) {
          const message = `${earlierRelease(replayed, record.day)} The levels are as published, but those up to ${formatDay(mark.day)} cannot be broken down.`;
          notes.push({ kind: "warning", code: "earlier-release", message });
        }
        yield { ...record, notes, explanations: replayed?.steps[day]?.record.explanations ?? [] };
      }
    }
  }

  /** After the last published day. This, `day` and `explainedRecords` can throw a `CodeNeededError`. The engine has the `index`, and the `market` with its underlyings' levels. */
  async standing(index: string): Promise<Standing> {
    const { basis, checkpoint } = await this.#position(index);
    return { engine: await this.#replay.standing(index, basis, checkpoint.entry), state: checkpoint.state };
  }

  /** The last published day on or before `day`, replayed. Undefined before the index's start. */
  day(index: string, day: Day): Promise<PublishedDay | undefined> {
    return publishedDay(this.#replay, new History(this.#reader, index), day);
  }

  /** The latest version of the inputs: all tables, or those that are named. */
  async dataset(tables?: readonly string[]): Promise<Dataset> {
    const last = await this.#reader.last({ kind: "inputs" });
    return last ? loadDataset(this.#reader, last.entry, tables) : {};
  }

  /** Every correction, withdrawal, override and change of method, oldest first. No plugin is loaded. */
  history(index: string): Promise<HistoryEvent[]> {
    return eventsOf(new History(this.#reader, index));
  }

  /** What forward corrections have left as it was published, of a day and the calculation day before. */
  leftLevels(index: string, day: Day, previous: Day): Promise<LeftLevels | undefined> {
    return leftLevels(new History(this.#reader, index), day, previous);
  }

  /** Oldest first, each with the levels that it changed. */
  async restatements(index: string): Promise<Restatement[]> {
    const restatements: Restatement[] = [];
    for (const { kind, entry, body } of await new History(this.#reader, index).corrections()) {
      if (kind === "restatement" && !body.withdrawn)
        restatements.push(await readRestatement(this.#reader, entry));
    }
    return restatements;
  }

  /** The days that were published before their data had all arrived. */
  async overrides(index: string): Promise<Override[]> {
    const entries = await new History(this.#reader, index).overrides();
    return entries.map(({ date, recordedAt, body }) => ({ day: parseDay(date), recordedAt, ...body }));
  }

  async #position(index: string): Promise<Position> {
    const position = await new History(this.#reader, index).position();
    if (position) return position;
    throw new IndexwrightError("config", "The ledger has no day of it.", "Publish it first.", { index });
  }
}

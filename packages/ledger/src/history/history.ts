import { gunzipSync } from "node:zlib";
import {
  type Day,
  type DayRecord,
  type EngineState,
  type LevelRecord,
  parseDay,
  type SeriesLevel,
} from "@indexwright/core";
import type { Entry } from "../chain/entry.js";
import type { Reader } from "../chain/reader.js";
import type { Basis, RestatementBody, RevisionBody, StateBody } from "./bodies.js";
import { type DayBody, dayRecord } from "./days.js";

/** A `state` entry, without its state. */
export interface Mark extends StateBody {
  readonly entry: number;
  readonly day: Day;
}

export interface Checkpoint extends Mark {
  readonly state: EngineState;
}

/** Where an index stands. */
export interface Position {
  readonly checkpoint: Checkpoint;
  /** What the published days are known to agree with. */
  readonly basis: Basis;
  /** The index's last entry. */
  readonly entry: number;
}

export interface Dated {
  readonly entry: number;
  readonly date: string;
}

function checkpointOf({ entry, date, body, data }: Entry<StateBody>): Checkpoint {
  const state = JSON.parse(gunzipSync(data).toString()) as EngineState;
  return { ...body, entry, day: parseDay(date), state };
}

/** One index's entries. What a restatement has superseded is left out, unless a method says otherwise. */
export class History {
  constructor(
    readonly reader: Reader,
    readonly index: string,
  ) {}

  /** Undefined if nothing is published. It costs the same however much is. */
  async position(): Promise<Position | undefined> {
    const state = await this.reader.last<StateBody>({ kind: "state", subject: this.index });
    if (!state) return undefined;
    const filter = { kind: "revision", subject: this.index, after: state.entry } as const;
    const { entry, body } = (await this.reader.last<RevisionBody>(filter)) ?? state;
    return { checkpoint: checkpointOf(state), basis: body.basis, entry };
  }

  async checkpoint(entry: number): Promise<Checkpoint> {
    return checkpointOf(await this.reader.get<StateBody>("state", entry));
  }

  /** In the order in which they were written, with the superseded ones. */
  async allMarks(): Promise<(Mark & { readonly isCurrent: boolean })[]> {
    const filter = { kind: "state", subject: this.index } as const;
    const rows = await this.reader.select<Dated & { body: string }>(
      "entry, date, body",
      filter,
      "order by entry",
    );
    const current = new Set(await this.#current(rows));
    return rows.map((row) => ({
      ...(JSON.parse(row.body) as StateBody),
      entry: row.entry,
      day: parseDay(row.date),
      isCurrent: current.has(row),
    }));
  }

  /** Oldest day first. */
  async marks(): Promise<Mark[]> {
    return (await this.allMarks()).filter(({ isCurrent }) => isCurrent).sort((a, b) => a.day - b.day);
  }

  restatements(after?: number): Promise<Entry<RestatementBody>[]> {
    return this.reader.all({ kind: "restatement", subject: this.index, after });
  }

  /** The published days after one, oldest first. */
  async records(after: Day = -Infinity): Promise<DayRecord[]> {
    const first = (await this.dayEntries()).find(({ date }) => parseDay(date) > after);
    if (!first) return [];
    const entries = await this.reader.all<DayBody>({
      kind: "day",
      subject: this.index,
      after: first.entry - 1,
    });
    return (await this.#current(entries)).map(dayRecord);
  }

  /** The last published day on or before `day`, and its entry. */
  async dayOnOrBefore(day: Day): Promise<{ entry: number; day: Day } | undefined> {
    const found = (await this.dayEntries()).findLast(({ date }) => parseDay(date) <= day);
    return found && { entry: found.entry, day: parseDay(found.date) };
  }

  /** A dependent reads these at every publish, so they come as one text and not as thousands of rows. */
  async levels(): Promise<SeriesLevel[]> {
    const item = `'{"entry":' || entry || ',"date":"' || date || '","levels":' || (${this.reader.field("levels")}) || '}'`;
    const filter = { kind: "day", subject: this.index } as const;
    const [row] = await this.reader.select<{ days: string | null }>(
      `string_agg(${item}, ',') as days`,
      filter,
    );
    const days = JSON.parse(`[${row?.days ?? ""}]`) as (Dated & { levels: LevelRecord[] })[];
    return (await this.#current(days.sort((a, b) => a.entry - b.entry))).flatMap(({ date, levels }) => {
      const day = Date.parse(date) / 86_400_000;
      return levels.map(({ series, level }) => ({ series, day, level }));
    });
  }

  /** The number and date of each published day's entry, oldest first. */
  async dayEntries(): Promise<Dated[]> {
    const filter = { kind: "day", subject: this.index } as const;
    return this.#current(await this.reader.select<Dated>("entry, date", filter, "order by entry"));
  }

  async #current<Row extends Dated>(rows: readonly Row[]): Promise<Row[]> {
    const filter = { kind: "restatement", subject: this.index } as const;
    const restatements = await this.reader.select<Dated>("entry, date", filter);
    return rows.filter(
      (row) => !restatements.some(({ entry, date }) => entry > row.entry && date <= row.date),
    );
  }
}

/** The published levels of several indices, as their dependents read them. */
export async function levelsOf(reader: Reader, indices: readonly string[]): Promise<SeriesLevel[]> {
  const levels: SeriesLevel[][] = [];
  for (const index of indices) levels.push(await new History(reader, index).levels());
  return levels.flat();
}

/** The indices that have published days, in the order in which they began to. */
export async function publishedIndices(reader: Reader): Promise<string[]> {
  const order = "group by subject order by min(entry)";
  return (await reader.select<{ subject: string }>("subject", { kind: "method" }, order)).map(
    ({ subject }) => subject,
  );
}

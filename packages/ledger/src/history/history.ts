import { gunzipSync } from "node:zlib";
import {
  type Day,
  type DayRecord,
  type EngineState,
  groupBy,
  parseDay,
  type SeriesLevel,
} from "@indexwright/core";
import { publishedBy } from "@indexwright/core/host";
import type { Entry } from "../chain/entry.js";
import type { Filter, Reader } from "../chain/reader.js";
import type { Basis, OverrideBody, RestatementBody, RevisionBody, StateBody } from "./bodies.js";
import { type DayBody, dayRecord } from "./days.js";
import { type MethodRecord, openingOf } from "./method.js";

/** A `state` entry, without its state. */
export interface Mark extends StateBody {
  readonly entry: number;
  readonly day: Day;
}

export interface Checkpoint extends Mark {
  readonly state: EngineState;
  /** Of its entry. */
  readonly hash: string;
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

const supersedes =
  (row: Dated) =>
  ({ entry, date }: Dated): boolean =>
    entry > row.entry && date <= row.date;

function checkpointOf({ entry, date, body, data, hash }: Entry<StateBody>): Checkpoint {
  const state = JSON.parse(gunzipSync(data).toString()) as EngineState;
  return { ...body, entry, day: parseDay(date), state, hash };
}

/**
 * One index's entries. What has been superseded or withdrawn is left out, unless a method says otherwise.
 * Its days are those that are published. A forward correction gives some of them a second version, which is not
 * published, and which the states and the dependent indices go on from: see `corrected`.
 */
export class History {
  readonly #days: Filter;

  constructor(
    readonly reader: Reader,
    readonly index: string,
    private readonly isCorrected = false,
  ) {
    this.#days = { kind: isCorrected ? ["day", "corrected"] : "day", subject: index };
  }

  /** The same, with the days of forward corrections in place of the published ones. */
  get corrected(): History {
    return new History(this.reader, this.index, true);
  }

  /** Undefined if nothing is published, or all is withdrawn. It costs the same however much is. */
  async position(): Promise<Position | undefined> {
    const state = await this.reader.last<StateBody>({ kind: "state", subject: this.index });
    if (!state) return undefined;
    const filter = { kind: ["revision", "restatement"], subject: this.index, after: state.entry } as const;
    const { kind, entry, body } = (await this.reader.all<RevisionBody>(filter)).at(-1) ?? state;
    return kind === "restatement" ? undefined : { checkpoint: checkpointOf(state), basis: body.basis, entry };
  }

  async checkpoint(entry: number): Promise<Checkpoint> {
    return checkpointOf(await this.reader.get<StateBody>("state", entry));
  }

  /** In the order in which they were written, with the superseded ones. */
  async allMarks(): Promise<(Mark & { readonly isCurrent: boolean })[]> {
    const filter = { kind: "state", subject: this.index } as const;
    const rows = await this.reader.all<StateBody>(filter);
    const current = new Set(await this.corrected.inForce(rows));
    return rows.map((row) => ({
      ...row.body,
      entry: row.entry,
      day: parseDay(row.date),
      isCurrent: current.has(row),
    }));
  }

  /** Oldest day first. */
  async marks(): Promise<Mark[]> {
    return (await this.allMarks()).filter(({ isCurrent }) => isCurrent).sort((a, b) => a.day - b.day);
  }

  /** Its restatements, withdrawals and forward corrections. */
  corrections(after?: number): Promise<Entry<RestatementBody>[]> {
    return this.reader.all({ kind: ["restatement", "forward"], subject: this.index, after });
  }

  /** What was allowed or accepted for a day stands when that is restated, and lapses when it is withdrawn. */
  async overrides(): Promise<Entry<OverrideBody>[]> {
    const overrides = await this.reader.all<OverrideBody>({ kind: "override", subject: this.index });
    const withdrawals = (await this.corrections()).filter(({ body }) => body.withdrawn);
    return overrides.filter((each) => !withdrawals.some(supersedes(each)));
  }

  /** The published days after one, oldest first. */
  async records(after: Day = -Infinity): Promise<DayRecord[]> {
    const first = (await this.dayEntries()).find(({ date }) => parseDay(date) > after);
    if (!first) return [];
    const entries = await this.reader.all<DayBody>({ ...this.#days, after: first.entry - 1 });
    return (await this.inForce(entries)).map(dayRecord);
  }

  /** The last published day on or before `day`, and its entry. */
  async dayOnOrBefore(day: Day): Promise<{ entry: number; day: Day } | undefined> {
    const found = (await this.dayEntries()).findLast(({ date }) => parseDay(date) <= day);
    return found && { entry: found.entry, day: parseDay(found.date) };
  }

  async levels(): Promise<SeriesLevel[]> {
    return (await this.#figures()).flatMap((day) => publishedBy({ ...day, adjustments: [] }));
  }

  /** The same with the changes to its baskets, from which a dependent knows what it holds. */
  async levelsAndBaskets(): Promise<SeriesLevel[]> {
    const filter = { kind: "state", subject: this.index } as const;
    const states = await this.reader.select<Dated>("entry, date", filter, "order by date, entry");
    const [first] = await this.corrected.inForce(states);
    const basis = first && (await this.checkpoint(first.entry)).basis;
    const method = basis && (await this.reader.get<MethodRecord>("method", basis.method));
    const opening = method && openingOf(method.body);
    return (await this.#figures()).flatMap((day) => publishedBy(day, opening));
  }

  /** The number and date of each published day's entry, oldest first. */
  async dayEntries(): Promise<Dated[]> {
    return this.inForce(await this.reader.select<Dated>("entry, date", this.#days, "order by entry"));
  }

  /** The days that a forward correction has left as they were published, or unpublished. Oldest first. */
  async leftDays(): Promise<Day[]> {
    const [published, corrected] = [await this.dayEntries(), await this.corrected.dayEntries()];
    const versions = groupBy([...published, ...corrected], ({ entry }) => entry);
    const left = [...versions.values()].flatMap((both) => (both.length === 1 ? parseDay(both[0]!.date) : []));
    return [...new Set(left)].sort((a, b) => a - b);
  }

  /** Of some entries that belong to days, those that nothing has superseded. */
  async inForce<Row extends Dated>(rows: readonly Row[]): Promise<Row[]> {
    const filter: Filter = {
      kind: this.isCorrected ? ["restatement", "forward"] : "restatement",
      subject: this.index,
    };
    const restatements = await this.reader.all(filter);
    return rows.filter((row) => !restatements.some(supersedes(row)));
  }

  /** The records without their selections and decisions, which take time to convert. */
  async #figures(): Promise<Pick<DayRecord, "index" | "day" | "levels" | "adjustments">[]> {
    const days = await this.inForce(await this.reader.all<DayBody>(this.#days));
    return days.map(({ date, body: { levels, adjustments } }) => ({
      index: this.index,
      day: Date.parse(date) / 86_400_000,
      levels,
      adjustments,
    }));
  }
}

/** The levels and baskets of several indices, as their dependents read them. */
export async function levelsOf(reader: Reader, indices: readonly string[]): Promise<SeriesLevel[]> {
  const levels: SeriesLevel[][] = [];
  for (const index of indices) levels.push(await new History(reader, index).corrected.levelsAndBaskets());
  return levels.flat();
}

/** The indices that have had published days, in the order in which they began to. */
export async function publishedIndices(reader: Reader): Promise<string[]> {
  const order = "group by subject order by min(entry)";
  return (await reader.select<{ subject: string }>("subject", { kind: "method" }, order)).map(
    ({ subject }) => subject,
  );
}

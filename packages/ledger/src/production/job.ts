import { type Day, Engine, parseDay } from "@indexwright/core";
import { dependencyOrder, type Finding, refuseErrors, unmetNeeds } from "@indexwright/core/host";
import type { Reader } from "../chain/reader.js";
import type { Writer } from "../chain/writer.js";
import type { Basis } from "../history/bodies.js";
import { lackedBy } from "../history/earlier.js";
import { Engines } from "../history/engines.js";
import { History, type Position } from "../history/history.js";
import {
  changedMethod,
  isSameMethod,
  type MethodRecord,
  methodRecord,
  storeMethod,
  type VersionedIndex,
} from "../history/method.js";
import { type Change, changedRows } from "../inputs/changes.js";
import type { Inputs } from "../inputs/inputs.js";
import { misreadings } from "./misread.js";
import { readUnderlying, type Underlying } from "./underlyings.js";

/** The indices and the data as they are now. */
export interface Production {
  /** With all that they depend on. */
  readonly indices: readonly VersionedIndex[];
  readonly inputs: Inputs;
  /** What a check of the data has found, for the gates. */
  readonly findings?: readonly Finding[];
}

/** Each index with the ids of those that it reads, which come before it. */
export function inOrder({ indices, inputs }: Production): Map<VersionedIndex, string[]> {
  const byIndex = new Map(indices.map((each) => [each.index, each]));
  const order = dependencyOrder([...byIndex.keys()], inputs.market);
  return new Map([...order].map(([index, reads]) => [byIndex.get(index)!, reads.map(({ id }) => id)]));
}

/** One index as it is now, set against the ledger at one moment. */
export class Job {
  readonly id: string;
  readonly engine: Engine;
  readonly underlyings: readonly string[];
  /** The underlying that is published least far. */
  readonly laggard: Underlying | undefined;
  readonly #method: MethodRecord;
  readonly #asOf: number;
  readonly #engines: Engines;

  private constructor(
    private readonly subject: VersionedIndex,
    readonly inputs: Inputs,
    read: readonly Underlying[],
    readonly history: History,
    readonly position: Position | undefined,
  ) {
    this.id = subject.index.id;
    this.engine = new Engine(subject.index, inputs.market.withLevels(read.flatMap(({ levels }) => levels)));
    this.underlyings = read.map(({ index }) => index);
    this.laggard = read.find((each) => read.every(({ through }) => each.through <= through));
    this.#method = methodRecord(subject);
    this.#asOf = history.reader.head;
    this.#engines = new Engines(history.reader);
  }

  static async of(
    reader: Reader,
    subject: VersionedIndex,
    inputs: Inputs,
    underlyings: readonly string[],
  ): Promise<Job> {
    refuseErrors(unmetNeeds(subject.index, inputs.market), "missing-data");
    const history = new History(reader.asOf(reader.head), subject.index.id);
    const read: Underlying[] = [];
    for (const index of underlyings) read.push(await readUnderlying(history.reader, index, inputs));
    return new Job(subject, inputs, read, history, await history.position());
  }

  /** What differs behind the published days. Undefined if the basis is the same in every way. */
  async changes({ basis, checkpoint }: Position): Promise<Change[] | undefined> {
    const { reader } = this.history;
    const { body: method } = await reader.get<MethodRecord>("method", basis.method);
    const patches = await this.inputs.since(reader, basis.inputs);
    const ofUnderlyings = await this.#changedUnderlyings(basis, checkpoint.day);
    if (!patches && ofUnderlyings.length === 0 && isSameMethod(method, this.#method)) return undefined;
    const lacked = lackedBy(method, this.engine.index);
    const newColumns = lacked.flatMap(({ columns = [] }) => columns);
    const { dataset } = this.inputs.market;
    const months = (patches ?? []).map((patch) => ({
      patch,
      changes: changedRows(patch, dataset, this.id, checkpoint.day, newColumns),
    }));
    const ofRows = [...misreadings(months, lacked, dataset), ...months.flatMap(({ changes }) => changes)];
    return [...changedMethod(method, this.#method), ...ofUnderlyings, ...ofRows].filter(
      ({ from }) => from <= checkpoint.day,
    );
  }

  /** The index as it is now, on recorded inputs. */
  engineOn(basis: Basis): Promise<Engine> {
    return this.#engines.on(this.subject.index, basis);
  }

  /** Whether the ledger has moved on since: the index from `lastEntry`, or a level that it has read. */
  async isOvertaken(reader: Reader, lastEntry: number | undefined): Promise<boolean> {
    for (const index of this.underlyings)
      if ((await new History(reader, index).corrections(this.#asOf)).length > 0) return true;
    return (await new History(reader, this.id).position())?.entry !== lastEntry;
  }

  /** Stores what the ledger lacks of the present inputs and method. */
  async storeBasis(writer: Writer): Promise<Basis> {
    return {
      inputs: await this.inputs.store(writer),
      method: await storeMethod(writer, this.id, this.#method, this.subject.code),
      ...(this.underlyings.length > 0 && { underlyings: { indices: this.underlyings, asOf: this.#asOf } }),
    };
  }

  async #changedUnderlyings({ underlyings }: Basis, through: Day): Promise<Change[]> {
    const { reader } = this.history;
    const { indices = [], asOf = 0 } = underlyings ?? {};
    const changes: Change[] = [];
    for (const index of new Set([...indices, ...this.underlyings])) {
      if (indices.includes(index) !== this.underlyings.includes(index)) {
        const description = `the levels of ${index} are ${indices.includes(index) ? "no longer" : "now"} read from the ledger`;
        changes.push({ from: -Infinity, description });
        continue;
      }
      const restatements = await new History(reader, index).corrections(asOf);
      for (const { kind, date, body } of restatements) {
        const verb = kind === "forward" ? "corrected forward" : body.withdrawn ? "withdrawn" : "restated";
        changes.push({ from: parseDay(date), description: `${index} is ${verb} from ${date}` });
      }
      // A holiday that became a calculation day can be published after this index has passed it.
      const filter = { kind: "day", subject: index, after: asOf, through: restatements[0]?.entry } as const;
      for (const { date } of await reader.select<{ date: string }>(
        "date",
        filter,
        "order by entry limit 1",
      )) {
        changes.push({ from: parseDay(date), description: `${index} has since been published for ${date}` });
      }
    }
    return changes.filter(({ from }) => from <= through);
  }
}

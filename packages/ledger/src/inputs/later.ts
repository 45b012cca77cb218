import { isDeepStrictEqual } from "node:util";
import { type Dataset, type Day, parseDay } from "@indexwright/core";
import { remember } from "@indexwright/core/host";
import type { Entry } from "../chain/entry.js";
import type { Reader } from "../chain/reader.js";
import { changedRows } from "./changes.js";
import type { Layout } from "./layout.js";
import { firstDayIn } from "./months.js";
import { REACHING_BACK } from "./reach.js";
import { type InputsBody, type RowsBody, unpackPatch } from "./stored.js";

/** A version of the dataset, with the first day that its difference from the one before can touch. */
interface Version {
  readonly entry: number;
  readonly reach: Day;
}

/**
 * Daily publication makes a version of the dataset a day, and to rebuild each would take hours. But for the days up to
 * some day, a later version is the same as an earlier one if all the rows between them concern later days.
 * That is read off the rows themselves, and not off what a publisher said of them.
 */
export class LaterInputs {
  /** By index, as a decision concerns only one. */
  readonly #known = new Map<string, { after: number; versions: Promise<Version[]> }>();
  readonly #reaches = new Map<string, Promise<Day>>();
  readonly #written = new Map<string, Promise<{ entry: number; day: Day }[]>>();

  constructor(
    private readonly reader: Reader,
    private readonly dataset: (version: number) => Promise<Dataset>,
  ) {}

  /** The last version that gives an index's days up to `through` the rows that `version` gives them. */
  async lastLike(version: number, index: string, through: Day): Promise<number> {
    if ((this.#known.get(index)?.after ?? Infinity) > version)
      this.#known.set(index, { after: version, versions: this.#versionsAfter(version, index) });
    let like = version;
    for (const { entry, reach } of await this.#known.get(index)!.versions) {
      if (entry <= version) continue;
      if (reach <= through) break;
      like = entry;
    }
    return like;
  }

  /** The same for what is read of other indices: the last entry as of which their days up to `through` stand. */
  async lastAsOf(asOf: number, indices: readonly string[], through: Day): Promise<number> {
    let last = this.reader.head;
    for (const subject of indices) {
      const written = await remember(this.#written, subject, async () => {
        const filter = { kind: ["day", "corrected", "restatement", "forward"], subject } as const;
        const rows = await this.reader.select<{ entry: number; date: string }>(
          "entry, date",
          filter,
          "order by entry",
        );
        return rows.map(({ entry, date }) => ({ entry, day: parseDay(date) }));
      });
      const change = written.find(({ entry, day }) => entry > asOf && day <= through);
      last = Math.min(last, (change?.entry ?? Infinity) - 1);
    }
    return last;
  }

  async #versionsAfter(version: number, index: string): Promise<Version[]> {
    const all = await this.reader.all<InputsBody>({ kind: "inputs", after: version - 1 });
    const latest = all.at(-1)!.entry;
    const versions: Version[] = [];
    for (const [at, each] of all.slice(1).entries()) {
      const reachOf = (table?: string): Promise<Day> => this.#reach(all[at]!, each, latest, index, table);
      const common = await remember(this.#reaches, String(each.entry), () => reachOf());
      const hasDecisions = each.body.tables.some(({ name }) => name === "decisions");
      versions.push({
        entry: each.entry,
        reach: Math.min(common, hasDecisions ? await reachOf("decisions") : Infinity),
      });
    }
    return versions;
  }

  /** Of one table, or else of all but the decisions. */
  async #reach(
    before: Entry<InputsBody>,
    { entry, body }: Entry<InputsBody>,
    latest: number,
    index: string,
    table?: string,
  ): Promise<Day> {
    if (!isDeepStrictEqual(before.body.tables, body.tables)) return -Infinity;
    const filter = { kind: "rows", subject: table, after: before.entry, through: entry } as const;
    let reach = Infinity;
    for (const { subject, date: month, data } of await this.reader.all<RowsBody>(filter)) {
      const layout = body.tables.find(({ name }) => name === subject);
      if (!layout || (subject === "decisions" && table === undefined)) continue;
      reach = Math.min(reach, await this.#reachOfPatch(layout, month, data, latest, index));
    }
    return reach;
  }

  async #reachOfPatch(
    layout: Layout,
    month: string,
    data: Uint8Array,
    latest: number,
    index: string,
  ): Promise<Day> {
    const { added, removed } = unpackPatch(layout, data);
    const isPlain = removed.length === 0 && !REACHING_BACK.has(layout.name) && layout.name !== "decisions";
    if (isPlain) return firstDayIn(layout, added);
    const dataset = layout.name === "securities" ? await this.dataset(latest) : {};
    const changes = changedRows({ layout, month, added, removed }, dataset, index, Infinity);
    return changes.reduce((first, { from }) => Math.min(first, from), Infinity);
  }
}

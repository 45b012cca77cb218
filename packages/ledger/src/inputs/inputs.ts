import { isDeepStrictEqual } from "node:util";
import { groupBy, IndexwrightError, type Market, parseDay, type TableSchema } from "@indexwright/core";
import { remember, allTables, type Table } from "@indexwright/core/host";
import { type Entry, sha256 } from "../chain/entry.js";
import type { Reader } from "../chain/reader.js";
import type { Writer } from "../chain/writer.js";
import { type Layout, layoutOf } from "./layout.js";
import { digestOf, type Month, monthsOf, splitAt } from "./months.js";
import { difference, NO_ROWS, type Patch } from "./rows.js";
import {
  type InputFile,
  type InputsBody,
  loadMonth,
  packPatch,
  type RowsBody,
  storedMonths,
} from "./stored.js";

export interface MonthPatch extends Patch {
  readonly layout: Layout;
  readonly month: string;
  readonly summary: RowsBody;
}

const EMPTY_MONTH: Month = { rows: () => NO_ROWS, sha256: digestOf(NO_ROWS) };

/** Reads the stored month only if the new one is more than it with later days added. */
async function patchFor(
  reader: Reader,
  layout: Layout,
  month: string,
  stored: RowsBody,
  rows: Table,
): Promise<Patch> {
  if (stored.lastDate !== undefined) {
    const [known, later] = splitAt(layout, rows, parseDay(stored.lastDate));
    if (digestOf(known) === stored.sha256) return { added: later, removed: NO_ROWS };
  }
  return difference(layout, await loadMonth(reader, layout, month), rows);
}

/** A folder that gains a file a day would otherwise be listed in full every day. */
const MOST_FILES = 20;

function summarised(files: readonly InputFile[]): InputFile[] {
  return [...groupBy(files, ({ table }) => table)].flatMap(([table, own]) =>
    own.length <= MOST_FILES
      ? own.map(({ file, sha256 }) => ({ table, file, sha256 }))
      : [
          {
            table,
            file: `${table}/`,
            sha256: sha256(...own.map((each) => `${each.sha256}  ${each.file}\n`)),
          },
        ],
  );
}

export interface InputsOptions {
  /** The schemas of the dataset's tables that are not standard. */
  readonly pluginTables?: readonly TableSchema[];
  /** Recorded for the manifest. Only the rows decide whether inputs have changed. */
  readonly files?: readonly InputFile[];
  /**
   * Saves hashing a table again. It returns what `make` gives, which is plain JSON, or what that gave for the same rows
   * before. It may hand `make` the result for an earlier table, if this one has every row of that.
   */
  readonly digests?: <Digests extends object>(table: string, make: (earlier?: Digests) => Digests) => Digests;
}

/** The data as it is now. Make one for all indices, so that it is compared with the ledger once. */
export class Inputs {
  readonly #body: InputsBody;
  readonly #digests: InputsOptions["digests"];
  readonly #months = new Map<string, Map<string, Month>>();
  readonly #patches = new Map<string, Promise<MonthPatch[]>>();

  constructor(
    readonly market: Market,
    { pluginTables = [], files = [], digests }: InputsOptions = {},
  ) {
    this.#digests = digests;
    const schemas = allTables(pluginTables);
    const names = Object.keys(market.dataset).filter((name) => market.dataset[name]);
    const tables = names.sort().map((name) => {
      const schema = schemas.find((each) => each.name === name);
      if (schema) return layoutOf(schema, market.dataset[name]!);
      throw new IndexwrightError("config", `The table ${name} has no schema.`, "Give it in pluginTables.");
    });
    this.#body = { tables, files: summarised(files) };
  }

  /** @internal What has changed since a version in the ledger. Undefined if this is that version. */
  async since(reader: Reader, version: number): Promise<MonthPatch[] | undefined> {
    return this.#since(reader, await reader.get<InputsBody>("inputs", version));
  }

  async #since(
    reader: Reader,
    { entry: version, body, hash }: Entry<InputsBody>,
  ): Promise<MonthPatch[] | undefined> {
    const { tables } = this.#body;
    const patches: MonthPatch[] = [];
    for (const layout of [...tables, ...body.tables.filter(({ name }) => !this.market.dataset[name])]) {
      // A table that the version did not have was no input then, whatever is stored of it.
      const had = body.tables.some(({ name }) => name === layout.name);
      patches.push(...(await this.#compare(reader.asOf(had ? version : 0), had ? hash : "", layout)));
    }
    return patches.length === 0 && isDeepStrictEqual(body.tables, tables) ? undefined : patches;
  }

  /** @internal Stores the rows that the ledger does not have yet, and returns the version's entry. */
  async store(writer: Writer): Promise<number> {
    const last = await writer.last<InputsBody>({ kind: "inputs" });
    if (last && !(await this.#since(writer, last))) return last.entry;
    const before = writer.asOf(last?.entry ?? 0);
    for (const layout of this.#body.tables) {
      for (const patch of await this.#compare(before, last?.hash ?? "", layout)) {
        const { month: date, summary: body } = patch;
        await writer.append({ kind: "rows", subject: layout.name, date, body, data: packPatch(patch) });
      }
    }
    return writer.append({ kind: "inputs", body: this.#body });
  }

  /** Remembered under the version's hash, as the number of an entry that was rolled back is used again. */
  #compare(reader: Reader, version: string, layout: Layout): Promise<MonthPatch[]> {
    const key = `${version} ${layout.name}`;
    return remember(this.#patches, key, () =>
      this.#patchesOf(reader, layout).catch((error: unknown) => {
        this.#patches.delete(key);
        throw error;
      }),
    );
  }

  async #patchesOf(reader: Reader, layout: Layout): Promise<MonthPatch[]> {
    const table = this.market.dataset[layout.name] ?? NO_ROWS;
    const months = remember(this.#months, layout.name, () => monthsOf(layout, table, this.#digests));
    const stored = await storedMonths(reader, layout.name);
    const patches: MonthPatch[] = [];
    for (const month of [...new Set([...months.keys(), ...stored.keys()])].sort()) {
      const { rows, ...now } = months.get(month) ?? EMPTY_MONTH;
      const before = stored.get(month);
      if (before?.sha256 === now.sha256) continue;
      const patch = before
        ? await patchFor(reader, layout, month, before, rows())
        : { added: rows(), removed: NO_ROWS };
      const summary = { added: patch.added.length, removed: patch.removed.length, ...now };
      patches.push({ ...patch, layout, month, summary });
    }
    return patches;
  }
}

import { stat } from "node:fs/promises";
import { join } from "node:path";
import { groupBy, type TableSchema } from "@indexwright/core";
import { type Finding, placeOf, refuseErrors, rowAt, runsOf, standardTables } from "@indexwright/core/host";
import { type DatasetRead, readDataset } from "../dataset/read-dataset.js";
import { writeFiles } from "../write/write-files.js";
import { Draft } from "./draft.js";
import {
  type Batch,
  type ConflictRule,
  type ImportedTable,
  type Incoming,
  keyOf,
  merge,
  type Row,
  type TableChange,
} from "./merge.js";

/** Where the imported rows go in a table that is a folder. */
const FILE_IN_FOLDER = "imported.csv";

async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isDirectory() ?? false;
}

/** The dataset that an import adds to. */
export class Target {
  readonly conflicts: Finding[] = [];
  readonly #drafts: Draft[] = [];

  private constructor(
    private readonly folder: string,
    private readonly present: DatasetRead,
  ) {}

  static async read(folder: string, tables: readonly ImportedTable[]): Promise<Target> {
    const present = (await isFolder(folder))
      ? await readDataset(folder, { tables })
      : { dataset: {}, findings: [], inputs: [] };
    refuseErrors(present.findings);
    return new Target(folder, present);
  }

  /** A look-up of the rows that a table has for a subject, by key. Of a security's rows, the latest counts. */
  rowsOf(name: ImportedTable): (subject: string) => Map<string, Incoming> {
    const schema: TableSchema = standardTables[name];
    const table = this.present.dataset[name];
    const runs = new Map(
      [...runsOf(table?.columns[schema.key[0]!])].map(([subject, ...run]) => [subject, run]),
    );
    return (subject) => {
      const rows = new Map<string, Incoming>();
      const [from, to] = runs.get(subject) ?? [0, 0];
      for (let at = from; at < to; at++) {
        const row = rowAt(schema, table!, at) as Row;
        const place = placeOf(schema, table!, at);
        const isReadOnly = place.file!.includes("/") && place.file !== `${name}/${FILE_IN_FOLDER}`;
        const key = keyOf(name, row);
        const other = rows.get(key);
        if (typeof other?.row.amount === "number" && typeof row.amount === "number") {
          const parts = [...(other.parts ?? [other.row.amount]), row.amount];
          const amount = Number((other.row.amount + row.amount).toPrecision(15));
          rows.set(key, { row: { ...row, amount }, place, isReadOnly: true, parts });
        } else if (other && row.type === "stock_dividend") {
          rows.set(key, { row: { ...row, ratio: Number(other.row.ratio) + Number(row.ratio) }, place });
        } else rows.set(key, { row, place, isReadOnly });
      }
      return rows;
    };
  }

  /** Merges rows into a table, in memory. */
  async add(table: ImportedTable, batches: readonly Batch[], rule: ConflictRule): Promise<TableChange> {
    const change = { table, added: 0, changed: 0, known: 0 };
    const existing = this.rowsOf(table);
    const extra = [...new Set(batches.flatMap(({ columns = [] }) => columns))];
    let draft = this.present.dataset[table] ? undefined : await this.#startDraft(table, extra);
    for (const [subject, own] of groupBy(batches, (batch) => batch.subject)) {
      const merged = merge(
        table,
        existing(subject),
        own.flatMap(({ rows }) => rows()),
        rule,
      );
      for (const count of ["added", "changed", "known"] as const) change[count] += merged[count];
      for (const conflict of merged.conflicts) this.conflicts.push(conflict);
      if (merged.rows.length > 0) (draft ??= await this.#startDraft(table, extra)).apply(subject, merged);
    }
    return change;
  }

  /** Writes the tables that change or are new: all of them, or none. */
  async write(): Promise<void> {
    refuseErrors(this.conflicts);
    await writeFiles(
      this.folder,
      Object.fromEntries(this.#drafts.map((draft) => [draft.file, draft.content()])),
    );
  }

  async #startDraft(table: ImportedTable, extra: readonly string[]): Promise<Draft> {
    const { folder, present } = this;
    const own = present.inputs.filter((input) => input.table === table).map(({ file }) => file);
    const inFolder = await isFolder(join(folder, table));
    const file = inFolder ? `${table}/${FILE_IN_FOLDER}` : (own[0] ?? `${table}.csv`);
    const columns = inFolder ? [] : Object.keys(present.dataset[table]?.columns ?? {});
    const draft = own.includes(file)
      ? await Draft.of(table, folder, file, columns, extra)
      : new Draft(table, file, extra);
    this.#drafts.push(draft);
    return draft;
  }
}

import { stat } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { compareText, formatDay, IndexwrightError, type TableSchema } from "@indexwright/core";
import { placeOf, refuseErrors, rowAt, runsOf, standardTables } from "@indexwright/core/host";
import { type DatasetRead, readDataset } from "../dataset/read-dataset.js";
import { readCells } from "../files/read-cells.js";
import { csvText } from "../write/csv-text.js";
import { writeFiles } from "../write/write-files.js";
import { type ImportedTable, type Incoming, keyOf, LAYOUTS, type Merge, type Row } from "./merge.js";

const NEW_HEADERS: Readonly<Record<ImportedTable, readonly string[]>> = {
  securities: ["id", "exchange", "currency", "country"],
  prices: ["date", "id", "close", "volume"],
  actions: ["id", "ex_date", "type", "amount", "ratio"],
  fx: ["date", "base", "quote", "spot"],
};

/** Where the imported rows go in a table that is a folder. */
const FILE_IN_FOLDER = "imported.csv";

const PLAIN = { day: /^(\d{4}-\d\d-\d\d)?$/, number: /^(-?\d+(\.\d+)?)?$/ };

type Cells = (string | number)[];

/** Whether rows as we write them can stand beside a file's own, and both still read as they should. */
function isPlain(schema: TableSchema, header: readonly string[], rows: readonly string[][]): boolean {
  const named = schema.columns.every(({ name, kind, optional }) => {
    const at = header.indexOf(name);
    if (at < 0) return optional;
    return (kind !== "day" && kind !== "number") || rows.every((row) => PLAIN[kind].test(row[at] ?? ""));
  });
  return named && rows.every((row) => row.length <= header.length);
}

/** The dataset that an import adds to. */
export class Target {
  private constructor(
    private readonly folder: string,
    private readonly present: DatasetRead,
  ) {}

  static async read(folder: string, tables: readonly ImportedTable[]): Promise<Target> {
    const exists = (await stat(folder).catch(() => undefined))?.isDirectory();
    const present = exists
      ? await readDataset(folder, { tables })
      : { dataset: {}, findings: [], inputs: [] };
    refuseErrors(present.findings);
    return new Target(folder, present);
  }

  /** The rows of some securities or base currencies, by key. Of a security's rows, the latest counts. */
  rowsOf(name: ImportedTable, subjects: ReadonlySet<string>): Map<string, Incoming> {
    const schema: TableSchema = standardTables[name];
    const table = this.present.dataset[name];
    const rows = new Map<string, Incoming>();
    for (const [subject, from, to] of runsOf(table?.columns[schema.key[0]!])) {
      for (let at = from; at < to && subjects.has(subject); at++) {
        const row = rowAt(schema, table!, at) as Row;
        const place = placeOf(schema, table!, at);
        const isReadOnly = place.file!.includes("/") && place.file !== `${name}/${FILE_IN_FOLDER}`;
        rows.set(keyOf(name, row), { row, place, isReadOnly });
      }
    }
    return rows;
  }

  /** Writes the tables that change or are new: all of them, or none. */
  async write(merges: readonly Merge[]): Promise<void> {
    const files: Record<string, string | Uint8Array> = {};
    for (const merge of merges) {
      const { table } = merge;
      const own = this.present.inputs.filter((input) => input.table === table).map(({ file }) => file);
      if (own.length > 0 && merge.rows.size === 0) continue;
      const isFolder = (await stat(join(this.folder, table)).catch(() => undefined))?.isDirectory();
      const file = isFolder ? `${table}/${FILE_IN_FOLDER}` : (own[0] ?? `${table}.csv`);
      const [header, rows] = own.includes(file) ? await this.#cellsOf(table, file) : [NEW_HEADERS[table], []];
      const text = this.#merged(merge, header, rows);
      files[file] = file.endsWith(".gz") ? gzipSync(text) : text;
    }
    await writeFiles(this.folder, files);
  }

  async #cellsOf(table: ImportedTable, file: string): Promise<[string[], string[][]]> {
    const schema: TableSchema = standardTables[table];
    const path = join(this.folder, file);
    if (/\.csv(\.gz)?$/.test(file)) {
      const [header = [], ...rows] = (await readCells(path)).filter((row) => row.some(Boolean));
      // A column that was read under another header would be there twice if we added ours.
      const read = Object.keys(this.present.dataset[table]?.columns ?? {});
      const isWhole = file.includes("/") || read.every((name) => header.includes(name));
      if (isWhole && isPlain(schema, header, rows)) return [header, rows];
    }
    const problem =
      "The table is not a plain CSV file with the standard headers, so no row can be added to it.";
    const remedy = `Move it into a folder ${table}/ of the dataset, where the new rows go beside it, and import again.`;
    throw new IndexwrightError("config", problem, remedy, { file: path });
  }

  /** A file's text with the merge applied. Its other rows and columns stay as they are. */
  #merged({ table, rows: updates, added }: Merge, given: readonly string[], rows: readonly Cells[]): string {
    const { key, values } = LAYOUTS[table];
    const names = new Set([...given, ...NEW_HEADERS[table]]);
    for (const row of updates.values()) for (const name of Object.keys(row)) names.add(name);
    const header = [...names];
    const positions = new Map(header.map((name, at) => [name, at]));
    const padded = (cells: Cells): Cells => header.map((_, at) => cells[at] ?? "");
    const keyed = rows.map(padded).map((cells) => {
      const row = Object.fromEntries(key.map((name) => [name, cells[positions.get(name)!]]));
      return { key: keyOf(table, row), cells };
    });
    const byKey = new Map(keyed.map((each) => [each.key, each.cells]));

    for (const update of updates.values()) {
      const row = withIsoDates(update);
      const textKey = keyOf(table, row);
      const found = byKey.get(textKey);
      const cells = found ?? padded([]);
      for (const name of found ? values : Object.keys(row)) {
        cells[positions.get(name)!] = (row[name] as string | number | undefined) ?? "";
      }
      if (!found) keyed.push({ key: textKey, cells });
    }
    if (keyed.length !== rows.length + added) {
      const problem = `Some rows of ${table} that would change are in a file that an import does not write.`;
      throw new IndexwrightError("bad-data", problem, "Correct them there, or remove them and import again.");
    }
    keyed.sort((a, b) => compareText(a.key, b.key));
    return csvText(
      header,
      keyed.map(({ cells }) => cells),
    );
  }
}

function withIsoDates(row: Row): Row {
  const name = "ex_date" in row ? "ex_date" : "date";
  return name in row ? { ...row, [name]: formatDay(row[name] as number) } : row;
}

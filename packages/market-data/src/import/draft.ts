import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { compareText, formatDay, groupBy, IndexwrightError, type TableSchema } from "@indexwright/core";
import { type CsvCell, csvText, standardTables } from "@indexwright/core/host";
import { readCells } from "../files/read-cells.js";
import { type ImportedTable, keyOf, LAYOUTS, type Merge, type Row } from "./merge.js";

const HEADERS: Readonly<Record<ImportedTable, readonly string[]>> = {
  securities: ["id", "exchange", "currency", "country"],
  prices: ["date", "id", "close", "volume"],
  actions: ["id", "ex_date", "type", "amount", "ratio", "withholding"],
  fx: ["date", "base", "quote", "spot"],
};

const PLAIN = { day: /^(\d{4}-\d\d-\d\d)?$/, number: /^(-?\d+(\.\d+)?)?$/ };

/** Whether rows as we write them can stand beside a file's own, and both still read as they should. */
function isPlain(schema: TableSchema, header: readonly string[], rows: readonly string[][]): boolean {
  const named = schema.columns.every(({ name, kind, optional }) => {
    const at = header.indexOf(name);
    if (at < 0) return optional;
    return (kind !== "day" && kind !== "number") || rows.every((row) => PLAIN[kind].test(row[at] ?? ""));
  });
  return named && rows.every((row) => row.length <= header.length);
}

function withIsoDates(row: Row): Row {
  const name = "ex_date" in row ? "ex_date" : "date";
  return name in row ? { ...row, [name]: formatDay(row[name] as number) } : row;
}

/** The next content of a table's file. Each subject's rows become bytes once they are merged, which saves memory. */
export class Draft {
  readonly #header: readonly string[];
  readonly #untouched: Map<string, CsvCell[][]>;
  readonly #merged = new Map<string, Buffer>();

  constructor(
    private readonly table: ImportedTable,
    readonly file: string,
    extra: readonly string[],
    header: readonly string[] = [],
    rows: readonly CsvCell[][] = [],
  ) {
    this.#header = [...header, ...[...HEADERS[table], ...extra].filter((name) => !header.includes(name))];
    const subject = this.#header.indexOf(LAYOUTS[table].key[0]!);
    this.#untouched = groupBy(rows, (cells) => String(cells[subject] ?? ""));
  }

  /** Starts from a file that is there. `columns` are those that the reader finds in it, under whatever header. */
  static async of(
    table: ImportedTable,
    folder: string,
    file: string,
    columns: readonly string[],
    extra: readonly string[],
  ): Promise<Draft> {
    const path = join(folder, file);
    if (/\.csv(\.gz)?$/.test(file)) {
      const [header = [], ...rows] = (await readCells(path)).filter((row) => row.some(Boolean));
      // A qualifier can come out of the type's words, as in "Final Dividend", and no import writes one.
      const isStandard = columns.every((name) => header.includes(name) || name === "qualifier");
      if (isStandard && isPlain(standardTables[table], header, rows))
        return new Draft(table, file, extra, header, rows);
    }
    const problem =
      "The table is not a plain CSV file with the standard headers, so no row can be added to it.";
    const remedy = `Move it into a folder ${table}/ of the dataset, where the new rows go beside it, and import again.`;
    throw new IndexwrightError("config", problem, remedy, { file: path });
  }

  /** Applies one subject's merge. Its other rows and columns stay as they are. */
  apply(subject: string, { rows: updates, added }: Merge): void {
    const { table } = this;
    const header = this.#header;
    const { key, values } = LAYOUTS[table];
    const own = this.#untouched.get(subject) ?? [];
    const keyed = own.map((cells) => {
      const row = Object.fromEntries(key.map((name) => [name, cells[header.indexOf(name)] as string]));
      return [keyOf(table, row), cells] as const;
    });
    const written = values.filter((name) => header.includes(name));
    const byKey = new Map(keyed);
    for (const row of updates.map(withIsoDates)) {
      const rowKey = keyOf(table, row);
      const cells = byKey.get(rowKey);
      if (cells) for (const name of written) cells[header.indexOf(name)] = row[name];
      else keyed.push([rowKey, header.map((name) => row[name])]);
    }
    if (keyed.length !== own.length + added) {
      const problem = `Some of its rows in ${table} would change, and are in a file that an import does not write.`;
      throw new IndexwrightError("bad-data", problem, "Correct them there, or remove them.", { id: subject });
    }
    keyed.sort(([a], [b]) => compareText(a, b));
    this.#merged.set(subject, this.#bytesOf(keyed.map(([, cells]) => cells)));
    this.#untouched.delete(subject);
  }

  content(): Uint8Array {
    const untouched = [...this.#untouched].map(([subject, rows]) => [subject, this.#bytesOf(rows)] as const);
    const parts = [...this.#merged, ...untouched].sort(([a], [b]) => compareText(a, b));
    const bytes = Buffer.concat([Buffer.from(csvText(this.#header, [])), ...parts.map(([, part]) => part)]);
    return this.file.endsWith(".gz") ? gzipSync(bytes) : bytes;
  }

  #bytesOf(rows: readonly CsvCell[][]): Buffer {
    const padded = rows.map((cells) => this.#header.map((_, at) => cells[at]));
    return Buffer.from(csvText([], padded).slice("\n".length));
  }
}

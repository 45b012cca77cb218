import { type Connection, damaged, type SqlValue } from "../database/connection.js";
import { type Entry, type EntryKind, entryOf, type EntryRow } from "./entry.js";

export interface Filter {
  readonly kind: EntryKind | readonly EntryKind[];
  readonly subject?: string;
  readonly date?: string;
  readonly entry?: number;
  readonly batch?: number;
  /** Entry numbers: (after, through]. */
  readonly after?: number;
  readonly through?: number;
}

/** The entries up to one. As entries never change, reads through it agree without a transaction. */
export class Reader {
  constructor(
    protected readonly connection: Connection,
    protected lastEntry: number,
  ) {}

  get head(): number {
    return this.lastEntry;
  }

  /** The ledger as it was after an earlier entry. */
  asOf(entry: number): Reader {
    return new Reader(this.connection, Math.min(entry, this.lastEntry));
  }

  async all<Body>(filter: Filter): Promise<Entry<Body>[]> {
    return (await this.select<EntryRow>("*", filter, "order by entry")).map(entryOf<Body>);
  }

  async last<Body>(filter: Filter): Promise<Entry<Body> | undefined> {
    // No version of the inputs has a subject, and to name it lets the database follow its index and sort nothing.
    const order = filter.kind === "inputs" ? "subject desc, entry desc" : "entry desc";
    const [row] = await this.select<EntryRow>("*", filter, `order by ${order} limit 1`);
    return row && entryOf<Body>(row);
  }

  /** An entry that another refers to. */
  async get<Body>(kind: EntryKind, entry: number): Promise<Entry<Body>> {
    const found = await this.last<Body>({ kind, entry });
    if (!found) throw damaged(`Entry ${entry} (${kind}) is missing.`);
    return found;
  }

  /** The last entry of a kind for each of a subject's dates. */
  async lastByDate<Body>(filter: Filter): Promise<(Pick<EntryRow, "entry" | "date"> & { body: Body })[]> {
    const [condition, parameters] = this.#where(filter);
    const rows = await this.connection.query<Pick<EntryRow, "entry" | "date" | "body">>(
      `select entry, date, body from entries
        where entry in (select max(entry) from entries where ${condition} group by date)`,
      parameters,
    );
    return rows.map((row) => ({ ...row, body: JSON.parse(row.body) as Body }));
  }

  /** Some columns only, to find entries by. No hash is checked, so nothing may be calculated from them. */
  select<Row>(columns: string, filter: Filter, rest = ""): Promise<Row[]> {
    const [condition, parameters] = this.#where(filter);
    return this.connection.query<Row>(
      `select ${columns} from entries where ${condition} ${rest}`,
      parameters,
    );
  }

  #where({ after = 0, through = Infinity, kind, ...equal }: Filter): [string, SqlValue[]] {
    const given = Object.entries(equal).filter(([, value]) => value !== undefined);
    const kinds = [kind].flat();
    return [
      [
        "entry > ?",
        "entry <= ?",
        `kind in (${kinds.map(() => "?").join(", ")})`,
        ...given.map(([name]) => `${name} = ?`),
      ].join(" and "),
      [after, Math.min(through, this.lastEntry), ...kinds, ...given.map(([, value]) => value)],
    ];
  }
}

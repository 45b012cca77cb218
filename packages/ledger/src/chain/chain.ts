import { type Connection, inTransaction } from "../database/connection.js";
import { connect } from "../database/location.js";
import { type Head, migrate, readHead } from "../database/migrate.js";
import { type Patience, turns } from "../database/patience.js";
import { entryAsOf } from "./as-of.js";
import { checkChain } from "./check.js";
import { identityOf, type LedgerIdentity, type Likeness, likenessOf } from "./identity.js";
import { Reader } from "./reader.js";
import { Writer } from "./writer.js";

/** The hash-chained entries in one database. */
export class Chain {
  readonly #connection: Connection;
  /** Callers share one connection, so none may see the head, or begin, inside another's transaction. */
  readonly #inTurn = turns();

  private constructor(connection: Connection) {
    this.#connection = connection;
  }

  static async open(location: string, create: boolean, patience?: Patience): Promise<Chain> {
    const connection = await connect(location, create, patience);
    try {
      await migrate(connection, create);
    } catch (error) {
      await connection.close();
      throw error;
    }
    return new Chain(connection);
  }

  get name(): string {
    return this.#connection.name;
  }

  /** The last entry, but for stoppages at the end: a publish that publishes nothing leaves the record as it was. */
  head(): Promise<Head> {
    return this.#inTurn(async () => this.#beforeStoppages(await readHead(this.#connection)));
  }

  identity(): Promise<LedgerIdentity> {
    return this.#inTurn(() => identityOf(this.#connection));
  }

  likeness(identity: LedgerIdentity): Promise<Likeness> {
    return this.#inTurn(() => likenessOf(this.#connection, identity));
  }

  /** What is committed now, or was at an earlier moment. */
  async read(asOf?: string): Promise<Reader> {
    if (asOf === undefined) return new Reader(this.#connection, (await this.head()).entry);
    const entry = await entryAsOf(this.#connection, (await this.readAll()).head, asOf);
    return new Reader(this.#connection, (await this.#beforeStoppages({ entry, hash: "" })).entry);
  }

  /** With the stoppages at the end. */
  async readAll(): Promise<Reader> {
    return new Reader(this.#connection, (await this.#inTurn(() => readHead(this.#connection))).entry);
  }

  /** Checks the whole chain, and reads what was checked. */
  async check(anchor?: string): Promise<{ head: Head; reader: Reader }> {
    const head = await this.#beforeStoppages(await this.#inTurn(() => checkChain(this.#connection, anchor)));
    return { head, reader: new Reader(this.#connection, head.entry) };
  }

  /** One transaction, with no other writer beside it. */
  write<Result>(work: (writer: Writer) => Promise<Result>, end?: "commit" | "rollback"): Promise<Result> {
    const transaction = async (): Promise<Result> => {
      const writer = await Writer.begin(this.#connection);
      const result = await work(writer);
      await writer.finish();
      return result;
    };
    return this.#inTurn(() => inTransaction(this.#connection, transaction, end));
  }

  close(): Promise<void> {
    return this.#inTurn(() => this.#connection.close());
  }

  async #beforeStoppages<Last extends Omit<Head, "format">>(last: Last): Promise<Last> {
    const isStoppage = "select 1 from entries where entry = ? and kind = 'stoppage'";
    if ((await this.#connection.query(isStoppage, [last.entry])).length === 0) return last;
    const [before = { entry: 0, hash: "" }] = await this.#connection.query<Omit<Head, "format">>(
      "select entry, hash from entries where entry < ? and kind <> 'stoppage' order by entry desc limit 1",
      [last.entry],
    );
    return { ...last, ...before };
  }
}

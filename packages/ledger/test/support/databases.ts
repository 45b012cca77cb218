import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, onTestFinished } from "vitest";
import { connect } from "../../src/database/location.js";
import { Ledger } from "../../src/index.js";

const POSTGRES = process.env.INDEXWRIGHT_TEST_POSTGRES;

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "indexwright-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

async function connected(location: string) {
  const connection = await connect(location, true);
  onTestFinished(() => connection.close());
  return connection;
}

async function newSchema() {
  const schema = `test_${randomUUID().replaceAll("-", "")}`;
  const server = await connected(POSTGRES!);
  await server.execute(`create schema ${schema}`);
  onTestFinished(() => server.execute(`drop schema ${schema} cascade`));
  return `${POSTGRES}?options=-csearch_path%3D${schema}`;
}

export async function openLedger(location: string) {
  const ledger = await Ledger.open(location, { create: true });
  onTestFinished(() => ledger.close());
  return ledger;
}

/** A new ledger, and a connection to it as its database's owner has one. */
async function newStore(location: string) {
  const ledger = await openLedger(location);
  const sql = await connected(location);
  const removeGuards = async () => {
    if (sql.dialect === "postgres") return sql.execute("drop function refuse_change cascade");
    const triggers = await sql.query("select name from sqlite_schema where type = 'trigger'");
    for (const { name } of triggers) await sql.execute(`drop trigger ${name}`);
  };
  return { location, ledger, sql, removeGuards };
}

export type Store = Awaited<ReturnType<typeof newStore>>;
type Suite = (store: () => Promise<Store>, location: () => Promise<string>) => void;

const newFile = async () => join(scratchFolder(), "ledger.sqlite");

export const sqliteStore = async () => newStore(await newFile());

export function onPostgres(name: string, suite: Suite) {
  describe.skipIf(!POSTGRES)(`${name}, on Postgres (needs INDEXWRIGHT_TEST_POSTGRES)`, () =>
    suite(async () => newStore(await newSchema()), newSchema),
  );
}

/** The same tests on both databases. */
export function onEachDatabase(name: string, suite: Suite) {
  describe(`${name}, on SQLite`, () => suite(sqliteStore, newFile));
  onPostgres(name, suite);
}

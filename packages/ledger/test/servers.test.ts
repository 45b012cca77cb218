import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { copyFileSync, symlinkSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { searchPathIn } from "../src/database/postgres/schema.js";
import { Ledger } from "../src/index.js";
import { onEachDatabase, onPostgres, openLedger, scratchFolder, sqliteStore } from "./support/databases.js";
import { load, market, publishTo, restate } from "./support/world.js";

async function openWith(location: string, options: object) {
  const ledger = await Ledger.open(location, options);
  onTestFinished(() => ledger.close());
  return ledger;
}

onEachDatabase("a ledger among others", (newStore, newLocation) => {
  it("is told from another while both are empty, and later by its entries", async () => {
    const [{ ledger, location }, other] = [await newStore(), await newStore()];
    const again = await openLedger(location);
    const empty = await ledger.identity();
    expect([await again.likeness(empty), await other.ledger.likeness(empty)]).toEqual(["same", "other"]);

    await publishTo(ledger, "2021-03-02");
    await publishTo(other.ledger, "2021-03-03");
    const begun = await ledger.identity();
    await publishTo(ledger, "2021-03-03");
    expect([await again.likeness(begun), await other.ledger.likeness(begun)]).toEqual(["same", "other"]);
    // As after a backup was put back in its place.
    expect(await again.likeness({ ...begun, entry: 999 })).toBe("other");
  });

  it("is written while another is locked", async () => {
    const { sql } = await newStore();
    await sql.beginWriting();
    const ledger = await openWith(await newLocation(), { create: true, lockSeconds: 1 });
    await publishTo(ledger, "2021-03-02");
    expect((await ledger.head()).entry).toBeGreaterThan(0);
    await sql.endWriting("rollback");
  });

  it("says once that it waits for a writer, gives up at the limit, and goes on when the lock is free", async () => {
    const { location, sql } = await newStore();
    await sql.beginWriting();
    const onWait = vi.fn();
    const hasty = await openWith(location, { lockSeconds: 0.2, onWait });
    await expect(publishTo(hasty, "2021-03-02")).rejects.toThrow(
      "still locked by another session after 0.2 s",
    );
    expect(onWait.mock.calls).toEqual([[hasty.name, 0.2]]);

    const patient = await openWith(location, { onWait: () => sql.endWriting("rollback") });
    await publishTo(patient, "2021-03-02");
    expect((await hasty.head()).entry).toBeGreaterThan(0);
  });

  it("limits a reader's wait too", async () => {
    const { location, sql } = await newStore();
    await sql.execute(sql.dialect === "sqlite" ? "begin exclusive" : "begin; lock table head");
    await expect(Ledger.open(location, { lockSeconds: 0.2 })).rejects.toThrow("still locked");
    await sql.execute("rollback");
  });
});

it("a file is the same ledger through a link, and its copy is not", async () => {
  const { ledger, location } = await sqliteStore();
  await publishTo(ledger, "2021-03-02");
  const [link, copy] = [join(scratchFolder(), "link"), join(scratchFolder(), "copy")];
  symlinkSync(location, link);
  copyFileSync(location, copy);
  const identity = await ledger.identity();
  expect(await (await openLedger(link)).likeness(identity)).toBe("same");
  expect(await (await openLedger(copy)).likeness(identity)).toBe("copy");
});

it.each([
  ["-csearch_path=a", "a"],
  ["-c work_mem=8MB -c search_path=a,\\ b", "a, b"],
  ["-c search_path=a --search-path=b", "b"],
  ["-c application_name=search_path=a", undefined],
])("the options %s ask for the search_path %s", (options, path) => expect(searchPathIn(options)).toBe(path));

onPostgres("a server", (newStore) => {
  it("holds a restored copy, which is not the ledger", async () => {
    const [{ ledger, sql }, copy] = [await newStore(), await newStore()];
    await publishTo(ledger, "2021-03-02");
    const [{ schema }] = await sql.query("select current_schema() as schema");
    await copy.sql.execute(`insert into entries select * from ${schema}.entries;
      update head set (entry, hash) = (select entry, hash from ${schema}.head)`);
    expect(await copy.ledger.likeness(await ledger.identity())).toBe("copy");
  });

  it("lets a second role publish, restate and verify", async () => {
    const { location, sql } = await newStore();
    const [{ schema }] = await sql.query("select current_schema() as schema");
    const url = Object.assign(new URL(location), { username: `${schema}_role`, password: randomUUID() });
    await sql.execute(`create role ${url.username} login password '${url.password}'`);
    onTestFinished(() => sql.execute(`drop owned by ${url.username}; drop role ${url.username}`));
    await expect(Ledger.open(url.href, { create: true })).rejects.toThrow("grants usage to this role");

    await sql.execute(`grant usage on schema ${schema} to ${url.username};
      grant select, insert on entries to ${url.username}; grant select, update on head to ${url.username}`);
    const ledger = await openLedger(url.href);
    await publishTo(ledger, "2021-03-05");
    const corrected = market().decision("ALPHA", "2021-03-03", "remove", { id: "C" });
    expect(await restate(ledger, corrected)).toHaveLength(1);
    await ledger.verify({ load });
  });

  it("has a writer wait for one of release 1.0, for as long as the URL's lock_timeout", async () => {
    const { location, sql } = await newStore();
    const ledger = await openLedger(`${location}%20-clock_timeout%3D200`);
    await sql.execute("begin; select pg_advisory_xact_lock(20161011)");
    const outcome = await publishTo(ledger, "2021-03-02").catch((error) => error);
    await sql.execute("rollback");
    expect(outcome.message).toContain("still locked by another session after 0.2 s");
  });

  it("is given up when it falls silent", async () => {
    const url = new URL((await newStore()).location);
    const [port, host] = [Number(url.port || 5432), url.hostname];
    let isDead = false;
    const relay = createServer({ allowHalfOpen: true }, (near) => {
      const far = connect(port, host);
      near.on("data", (bytes) => isDead || far.write(bytes)).on("error", () => undefined);
      far.on("data", (bytes) => near.write(bytes)).on("error", () => undefined);
      onTestFinished(() => [near, far].forEach((socket) => socket.destroy()));
    }).listen(0, "127.0.0.1");
    await once(relay, "listening");
    onTestFinished(() => void relay.close());
    url.host = `127.0.0.1:${relay.address().port}`;
    const ledger = await openWith(url.href, { answerSeconds: 2 });
    isDead = true;
    await expect(ledger.head()).rejects.toThrow("cannot be used: no answer in 2 s");
  });
});

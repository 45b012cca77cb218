import { randomUUID } from "node:crypto";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { Ledger } from "@indexwright/ledger";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { confirmed } from "../packages/workers/src/queue/publish.js";
import { Server } from "../packages/workers/src/queue/server.js";
import { folderWith } from "../apps/runner/test/support/files.js";
import { smallProject } from "../apps/runner/test/support/project.js";
import { hasPooler, startPooler } from "../apps/runner/test/scaling/pooler.js";
import { launch } from "../apps/runner/test/scaling/processes.js";
import { hasPostgres, query, startPostgres } from "../apps/runner/test/scaling/servers.js";

const inSchema = (url: string, schema: string) => `${url}?options=-csearch_path%3D${schema}`;
const useLedger = async (url: string) => (await Ledger.open(url, { create: true })).close();

async function useQueue(url: string) {
  const server = new Server(url, {});
  const queue = await server.openQueue();
  await server.call(queue.getRanges(["active"], 0, -1)).finally(() => server.close(queue));
}

describe.skipIf(!hasPostgres)("on Postgres (needs INDEXWRIGHT_TEST_POSTGRES)", () => {
  let url: string;
  let stop;
  beforeEach(async () => {
    ({ url, stop } = await startPostgres());
    await query(url, "create schema a; create schema b");
  });
  afterEach(async () => {
    vi.unstubAllEnvs();
    await stop();
  });

  test("a worker of a second role publishes to its ledger by any name, and refuses another schema's", async () => {
    const [a, b] = [inSchema(url, "a"), inSchema(url, "b")];
    await Promise.all([useLedger(a), useQueue(a)]);
    const role = `role_${randomUUID().slice(0, 8)}`;
    const second = Object.assign(new URL(a), {
      protocol: "postgresql:",
      username: role,
      password: randomUUID(),
    });
    await query(url, `create role ${role} login password '${second.password}'`);
    onTestFinished(
      async () => void (await query(process.env.INDEXWRIGHT_TEST_POSTGRES, `drop role ${role}`)),
    );
    await expect(useQueue(second.href)).rejects.toThrow("Grant any other role usage");
    await query(
      url,
      `grant usage on schema a, indexwright_queue to ${role};
      grant usage on all sequences in schema indexwright_queue to ${role};
      grant select, insert, update, delete on all tables in schema a, indexwright_queue to ${role}`,
    );
    launch(["worker", "--queue", second.href, "--ledger", second.href]);
    const publish = (ledger: string) =>
      launch(["publish", "--queue", second.href, "--ledger", ledger], { cwd: smallProject() }).ended;

    const refused = await publish(b);
    expect(refused.stderr).toMatch(
      /refused it: its ledger, .*\(schema a\), is not the submitter's, .*\(schema b\)/,
    );
    expect(refused.status).toBe(2);
    expect(await query(url, "select from a.entries union all select from b.entries")).toEqual([]);

    const accepted = await publish(a);
    expect(accepted.status, accepted.stderr).toBe(0);
    expect(await query(url, "select from a.levels")).toHaveLength(3);
  });

  test("the password may be in a file, without a warning", async () => {
    const bare = new URL(url);
    const file = join(folderWith({ pgpass: `*:*:*:*:${bare.password}\n` }), "pgpass");
    chmodSync(file, 0o600);
    bare.password = "";
    vi.stubEnv("PGPASSFILE", file);
    const warning = vi.spyOn(process, "emitWarning");
    await Promise.all([useLedger(bare.href), useQueue(bare.href)]);
    expect(warning).not.toHaveBeenCalled();
  });

  describe.skipIf(!hasPooler)("behind PgBouncer (needs pgbouncer and openssl)", () => {
    test("a lost search_path is refused, until the role has it", async () => {
      const pooled = (await startPooler(url, "disable")).url;
      await expect(useLedger(inSchema(pooled, "a"))).rejects.toThrow("the search_path a was lost");
      await expect(useQueue(pooled)).rejects.toThrow("was lost on the way");
      const heads = "select schemaname from pg_tables where tablename = 'head'";
      expect(await query(url, heads)).toEqual([]);

      const { username, pathname } = new URL(url);
      await query(url, `alter role ${username} in database ${pathname.slice(1)} set search_path = a`);
      await useLedger(inSchema((await startPooler(url, "disable")).url, "a"));
      expect(await query(url, heads)).toEqual([{ schemaname: "a" }]);
    });

    test("sslmode decides on TLS, for the ledger and the queue", async () => {
      const { username, pathname } = new URL(url);
      const path = "indexwright_queue, public";
      await query(url, `alter role ${username} in database ${pathname.slice(1)} set search_path = ${path}`);
      const [plain, secure] = [await startPooler(url, "disable"), await startPooler(url, "require")];
      for (const use of [useQueue, useLedger]) {
        await use(`${plain.url}?sslmode=prefer`);
        await expect(use(`${plain.url}?sslmode=require`)).rejects.toThrow("does not support SSL");
        for (const mode of [
          "",
          "?sslmode=prefer",
          "?sslmode=allow",
          "?sslmode=require&uselibpqcompat=true",
        ]) {
          await use(secure.url + mode);
        }
        await use(`${secure.url}?sslmode=verify-full&sslrootcert=${secure.certificate}`);
        await expect(use(`${secure.url}?sslmode=disable`)).rejects.toThrow("SSL required");
        for (const mode of ["require", `prefer&sslrootcert=${plain.certificate}`]) {
          await expect(use(`${secure.url}?sslmode=${mode}`)).rejects.toThrow("self-signed certificate");
        }
      }
    });
  });
});

test("a worker's success is a failure if the command's ledger lacks its entries", async () => {
  const own = await Ledger.open(join(folderWith({}), "ledger.sqlite"), { create: true });
  onTestFinished(() => own.close());
  const ledger = { ...(await own.identity()), entry: 7, hash: "ab" };
  const { days, failure } = await confirmed(own, { index: "SUM", days: 3, notes: [], ledger });
  expect(days).toBe(0);
  expect(failure.message).toContain("its days are not in the command's ledger");
});

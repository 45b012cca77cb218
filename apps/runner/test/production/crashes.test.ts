import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, rmSync, statSync, watch } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { Ledger } from "@indexwright/ledger";
import { openArchive } from "@indexwright/project";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import pg from "pg";
import { BIN, indexwright, start, succeed } from "../support/command.js";
import { read, write } from "../support/files.js";
import { canStartPostgres, startCluster } from "./postgres.js";
import { longProject, results } from "./project.js";

const KILLS = 50;
const SLOW = { timeout: 600_000 };
let cwd: string;

beforeAll(() => {
  cwd = longProject();
  succeed(["run", "--out", "run"], { cwd });
});

/** The last entry, or none while there is no ledger. */
async function headOf(location: string) {
  const ledger = await Ledger.open(location).catch((error) => {
    if (!error.message.includes("There is no ledger")) throw error;
  });
  return ledger ? ledger.head().finally(() => ledger.close()) : { entry: 0, hash: "" };
}

async function untilPast(location: string, entry: number) {
  for (;;) {
    const head = await headOf(location);
    if (head.entry > entry) return head;
    await setTimeout(25);
  }
}

/** The next publish completes, with what was committed still there, and each day as one run has it, once. */
function expectCompletion(location: string, committed: { hash: string }) {
  const output = [["publish"], ["verify", "--anchor", committed.hash], ["export"]].map((call) =>
    succeed([...call, "--ledger", location], { cwd }),
  );
  expect(results(cwd, "out")).toEqual(results(cwd, "run"));
  return JSON.stringify(output);
}

/** Each command is killed once `isWriting`, and has then recorded all or nothing. */
async function expectCorrectionsToSurvive(location: string, isWriting: () => Promise<boolean>) {
  const late = longProject();
  write(late, { "data/actions.csv": "id,ex_date,type,amount\nA,2025-09-04,cash_dividend,20\n" });
  const flags = ["--ledger", location, "--reason", "A test", "--by", "Operator"];
  const lastOf = async () => {
    const archive = await openArchive(undefined, { ledger: location });
    const events = await Promise.all(["ALPHA", "BETA", "TWICE"].map((index) => archive.history({ index })));
    return events.map((each) => each.at(-1)?.kind);
  };
  const before = await headOf(location);
  for (const [kind, ...call] of [
    ["forward", "restate", "--forward"],
    ["withdrawal", "withdraw", "--from", "2025-10-15"],
  ]) {
    const [head, last] = [await headOf(location), await lastOf()];
    const child = start([...call, ...flags], { cwd: late });
    const exit = once(child, "exit");
    while (child.exitCode === null && !(await isWriting())) await setTimeout(1);
    child.kill("SIGKILL");
    await exit;
    if ((await headOf(location)).hash === head.hash) {
      expect(await lastOf()).toEqual(last);
      succeed([...call, ...flags], { cwd: late });
    }
    expect(await lastOf()).toEqual([kind, kind, kind]);
  }
  succeed(["verify", "--anchor", before.hash, "--ledger", location], { cwd: late });
}

describe("publish on SQLite", SLOW, () => {
  it(`survives ${KILLS} kills at random moments of its work`, async () => {
    const file = join(cwd, "killed.sqlite");
    const delays = fc.sample(fc.noBias(fc.integer({ min: 0, max: 20 })), 10 * KILLS);
    let committed = { entry: 0, hash: "" };
    let inTransaction = 0;
    for (let kills = 0; kills < KILLS;) {
      const child = start(["publish", "--ledger", file], { cwd });
      const exit = once(child, "exit");
      // The clock starts when it first touches the ledger, so that no kill is spent on starting Node.
      const watcher = watch(cwd);
      await Promise.race([once(watcher, "change"), exit]);
      watcher.close();
      await setTimeout(delays.pop());
      child.kill("SIGKILL");
      const [status, signal] = await exit;
      if (signal === null) {
        // It got to the end, so the other kills need a new ledger.
        expect(status).toBe(0);
        expectCompletion(file, await headOf(file));
        rmSync(file);
        committed = { entry: 0, hash: "" };
        continue;
      }
      if (existsSync(`${file}-journal`)) inTransaction++;
      // Opening the ledger repairs it. Every other time, that is left to the next publish.
      if (++kills % 2 === 1) continue;
      const head = await headOf(file);
      expect(head.entry).toBeGreaterThanOrEqual(committed.entry);
      committed = head;
    }
    expect(inTransaction).toBeGreaterThan(0);
    if (committed.entry === 0) succeed(["publish", "--to", "2021-03-01", "--ledger", file], { cwd });
    expectCompletion(file, committed.entry > 0 ? committed : await headOf(file));
  });

  it("survives a write that the file system refuses", async () => {
    const file = join(cwd, "full.sqlite");
    succeed(["publish", "--to", "2021-12-30", "--ledger", file], { cwd });
    const committed = await headOf(file);
    const limit = `ulimit -f ${Math.ceil(statSync(file).size / 1024) + 100}; exec "$@"`;
    const call = ["-c", limit, "bash", process.execPath, BIN, "publish", "--ledger", file];
    const { status, stderr } = spawnSync("bash", call, { cwd, encoding: "utf8" });
    expect(status).toBe(1);
    expect(stderr).toMatch(/full\.sqlite cannot be used: .*What was committed is safe/);
    expectCompletion(file, committed);
  });

  it("lets two processes publish at once", async () => {
    const file = join(cwd, "raced.sqlite");
    const children = [0, 1].map(() => start(["publish", "--json", "--ledger", file], { cwd }));
    const ends = await Promise.all(
      children.map((child) => Promise.all([once(child, "exit"), text(child.stdout)])),
    );
    expect(ends.map(([[status]]) => status)).toEqual([0, 0]);
    const days = ends.flatMap(([, output]) => JSON.parse(output)).filter(({ index }) => index === "TWICE");
    expect(days[0].days + days[1].days).toBe(read(cwd, "run", "levels.csv").match(/^TWICE/gm)!.length);
    expectCompletion(file, await headOf(file));
  });

  it("survives kills of a forward correction and of a withdrawal", async () => {
    const file = join(cwd, "corrected.sqlite");
    succeed(["publish", "--ledger", file], { cwd });
    await expectCorrectionsToSurvive(file, async () => existsSync(`${file}-journal`));
  });
});

describe.skipIf(!canStartPostgres)("publish on Postgres (needs INDEXWRIGHT_TEST_POSTGRES)", SLOW, () => {
  let cluster: Awaited<ReturnType<typeof startCluster>>;
  beforeAll(async () => void (cluster = await startCluster()));
  afterAll(() => cluster?.remove());

  it("survives kills, and the server stopping in mid-run, and shows its password nowhere", async () => {
    const { url } = cluster;
    let committed = { entry: 0, hash: "" };
    for (let kills = 0; kills < 2; kills++) {
      const child = start(["publish", "--ledger", url], { cwd });
      const exit = once(child, "exit");
      await untilPast(url, committed.entry);
      child.kill("SIGKILL");
      expect(await exit).toEqual([null, "SIGKILL"]);
      committed = await headOf(url);
    }

    const env = { INDEXWRIGHT_DEBUG: "1" };
    const child = start(["publish", "--ledger", url], { cwd, env });
    const end = Promise.all([once(child, "exit"), text(child.stderr)]);
    committed = await untilPast(url, committed.entry);
    // Held still, so that it cannot finish while the server is going down.
    child.kill("SIGSTOP");
    cluster.stop();
    child.kill("SIGCONT");
    const [[status], interrupted] = await end;
    expect(status).toBe(1);
    expect(interrupted).toMatch(/The ledger postgres:\/\/127\.0\.0\.1:\d+\/postgres cannot be used/);
    const whileDown = indexwright(["verify", "--ledger", url], { cwd, env }).stderr;
    expect(whileDown).toContain("ECONNREFUSED");

    cluster.start();
    const wrong = indexwright(["verify", "--ledger", url.replace("@", "x@")], { cwd, env }).stderr;
    expect(wrong).toContain("authentication failed");
    const shown = [
      interrupted,
      whileDown,
      wrong,
      expectCompletion(url, committed),
      read(cwd, "out", "manifest.json"),
    ];
    const dump = cluster.dump();
    expect(dump).toContain("TWICE");
    for (const each of [...shown, dump]) expect(each.includes(cluster.password)).toBe(false);
  });

  it("survives kills of a forward correction and of a withdrawal", async () => {
    succeed(["publish", "--ledger", cluster.url], { cwd });
    const observer = new pg.Client(cluster.url);
    await observer.connect();
    const writers =
      "select 1 from pg_locks where relation = 'entries'::regclass and mode = 'RowExclusiveLock'";
    await expectCorrectionsToSurvive(
      cluster.url,
      async () => (await observer.query(writers)).rows.length > 0,
    ).finally(() => observer.end());
  });
});

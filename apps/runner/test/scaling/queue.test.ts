import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { longProject, results } from "../production/project.js";
import { succeed } from "../support/command.js";
import { read, write } from "../support/files.js";
import { configOf, fixture } from "../support/project.js";
import { launch } from "./processes.js";
import { hasPostgres, hasRedis, startPostgres, startRedis } from "./servers.js";

const SERVERS = [
  ["Postgres", hasPostgres, startPostgres],
  ["Redis", hasRedis, startRedis],
];

let cwd: string;
let alone;

// TWICE and AGAIN both read ALPHA, which is the job that gets held.
beforeAll(() => {
  cwd = longProject();
  const config = configOf(
    { plugin: "./held.mjs" },
    { plugin: "./twice.mjs" },
    { plugin: "./twice.mjs", id: "AGAIN" },
    { plugin: "./alpha.mjs", id: "BETA" },
  );
  write(cwd, { "held.mjs": fixture("held.js"), "indexwright.json": config });
  alone = succeed(["run", "--out", "alone"], { cwd });
});

for (const [name, isThere, startServer] of SERVERS) {
  describe.skipIf(!isThere)(`two workers on ${name}, one killed in mid-job`, { timeout: 100_000 }, () => {
    let server;
    beforeAll(async () => void (server = await startServer()));
    afterAll(() => server.stop());

    async function withKill(call: string[], flags: string[] = []) {
      const worker = (env) => launch(["worker", "--queue", server.url, "--lease", "4", ...flags], { env });
      const doomed = worker({ HELD_UNTIL_FILE: join(cwd, "never") });
      const submitter = launch([...call, "--queue", server.url, ...flags], { cwd });
      await doomed.says("Holding");
      const survivor = worker({});
      await survivor.says("Finished BETA");
      const payloads = await server.jobs();
      expect(payloads.join()).toContain("TWICE");

      const killed = await doomed.stop("SIGKILL");
      const result = await submitter.ended;
      expect(result.status, result.stderr).toBe(0);
      const stopped = await survivor.stop("SIGTERM");
      expect(stopped.status).toBe(0);
      expect(stopped.stderr).toMatch(/Finished ALPHA[^]*Took TWICE/);
      expect(stopped.stderr).toMatch(/Finished ALPHA[^]*Took AGAIN/);
      expect(await server.jobs()).toEqual([]);
      if (server.password)
        expect(JSON.stringify([payloads, killed, stopped, result])).not.toContain(server.password);
      return result;
    }

    test("run gives the results of a single process", async () => {
      const { stdout } = await withKill(["run", "--out", name]);
      expect(stdout).toBe(alone.stdout);
      expect(results(cwd, name)).toEqual(results(cwd, "alone"));
      expect(read(cwd, name, "manifest.json")).toBe(read(cwd, "alone/manifest.json"));
    });

    test("publish records each day once", async () => {
      const ledger = ["--ledger", server.ledger ?? join(cwd, "ledger.sqlite")];
      const { stdout } = await withKill(["publish", "--json"], ledger);
      const days = Object.fromEntries(JSON.parse(stdout).map(({ index, days }) => [index, days]));
      // The survivor went on from what the killed worker had committed.
      expect(days.ALPHA).toBeGreaterThan(0);
      expect(days.ALPHA).toBeLessThan(days.BETA);

      const verified = JSON.parse(succeed(["verify", "--json", ...ledger], { cwd }).stdout);
      expect(verified.indices.map((each) => each.days)).toEqual(Array(4).fill(days.BETA));
      succeed(["export", "--out", `${name}-ledger`, ...ledger], { cwd });
      expect(results(cwd, `${name}-ledger`)).toEqual(results(cwd, "alone"));
    });
  });
}

import { existsSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { refusal } from "../support/command.js";
import { read, write } from "../support/files.js";
import { configOf, fixture, levelsIn, smallProject } from "../support/project.js";
import { launch } from "./processes.js";
import { freePort, hasRedis, listen, startRedis } from "./servers.js";

describe.skipIf(!hasRedis)("on a queue", () => {
  let server;
  beforeAll(async () => void (server = await startRedis()));
  afterAll(() => server.stop());

  const onQueue = (call: string[], cwd?: string) => launch([...call, "--queue", server.url], { cwd });
  const packaged = (version: string) => ({
    "sum/package.json": JSON.stringify({ name: "sum", version, type: "module", main: "index.js" }),
    "sum/index.js": fixture("sum.js"),
  });

  test("a worker refuses other data, another version of a plugin and another ledger", async () => {
    const [ofData, ofLedger] = [smallProject(), smallProject()];
    const ofPlugin = smallProject(configOf({ plugin: "./sum" }), packaged("1.0.0"));
    const calls = [
      onQueue(["run"], ofData),
      onQueue(["run"], ofPlugin),
      onQueue(["publish", "--ledger", "other.sqlite"], ofLedger),
    ];
    for (const call of calls) await call.says("Handed 1 index");
    write(ofData, { "data/prices.csv": read(ofData, "data/prices.csv").replace("A,66", "A,67") });
    write(ofPlugin, packaged("1.0.1"));
    onQueue(["worker"]);

    const [data, plugin, ledger] = await Promise.all(calls.map(({ ended }) => ended));
    expect([data.status, plugin.status, ledger.status]).toEqual([1, 2, 2]);
    expect(data.stderr).toMatch(
      /SUM: The worker on .* refused it: the hash of the data is \w{12} for the worker/,
    );
    expect(plugin.stderr).toContain(
      "the plugin is sum 1.0.1 for the worker, and sum 1.0.0 for the submitter",
    );
    expect(ledger.stderr).toMatch(/refused it: .*ledger.sqlite.*Start it with --ledger/);
    expect([ofData, ofPlugin].some((cwd) => existsSync(join(cwd, "out")))).toBe(false);
  });

  test("a worker outlives a job that crashes, and finishes the job in hand before it stops", async () => {
    const sumWith = (code: string) =>
      smallProject(undefined, {
        "sum.mjs": `import fs from "node:fs";\n${fixture("sum.js").replace("const level =", `${code}; const level =`)}`,
      });
    const worker = onQueue(["worker"]);
    const crashed = await onQueue(["run"], sumWith("process.exit(9)")).ended;
    expect(crashed.status).toBe(1);
    expect(crashed.stderr).toContain("SUM: No worker could finish its job");

    const cwd = sumWith(`fs.writeSync(2, "Holding\\n");
      while (!fs.existsSync(new URL("go", import.meta.url)))
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100)`);
    const submitter = onQueue(["run"], cwd);
    await worker.says("Holding");
    const stopped = worker.stop("SIGINT");
    await worker.says("Stopping");
    write(cwd, { go: "" });
    expect([(await stopped).status, (await submitter.ended).status]).toEqual([0, 0]);
    expect(levelsIn(cwd)).toEqual({ SUM: ["100.00", "104.00", "110.00"] });
  });

  test("a submitter says when no worker comes, and withdraws its jobs when it is interrupted", async () => {
    const config = configOf({ plugin: "./overlay.mjs" });
    const submitter = onQueue(["run"], smallProject(config, { "overlay.mjs": fixture("overlay.js") }));
    await submitter.says("No worker has taken a job for 10 seconds. Still waiting for 2 indices.");
    expect(await server.jobs()).toHaveLength(2);
    expect((await submitter.stop("SIGINT")).status).toBe(1);
    expect(await server.jobs()).toEqual([]);
  });

  test("a wrong password is an error that does not show it", () => {
    const message = refusal(1, ["worker", "--queue", server.url.replace(server.password, "s3cret")]);
    expect(message).toContain("WRONGPASS");
    expect(message).not.toContain("s3cret");
  });
});

test("a server that is absent or silent is an error, without the password", async () => {
  const [cwd, silent] = [smallProject(), await listen()];
  const calls = [await freePort(), silent.port].flatMap((port) => [
    launch(["run", "--queue", `redis://:s3cret@127.0.0.1:${port}`], { cwd }),
    launch(["worker", "--queue", `postgres://me:s3cret@127.0.0.1:${port}/db`]),
  ]);
  for (const { status, stderr } of await Promise.all(calls.map(({ ended }) => ended))) {
    expect(status).toBe(1);
    expect(stderr).toMatch(/^error: The queue \w+:\/\/127.0.0.1:\d+(\/db)? cannot be used: .*\n$/);
    expect(stderr).not.toContain("s3cret");
  }
  await silent.close();
});

test.each([
  [["--queue", "postgres://127.0.0.1:1/s3cret@127.0.0.1/db"], "URL is not valid"],
  [["redis://:s3cret@127.0.0.1:1"], "A URL is in the place of the config"],
  [["--jobs", "2", "--queue", "redis://:s3cret@127.0.0.1:1"], "cannot be used with option '--jobs"],
])("run refuses %j", (flags, expected) => {
  const message = refusal(2, ["run", ...flags], { cwd: smallProject() });
  expect(message).toContain(expected);
  expect(message).not.toContain("s3cret");
});

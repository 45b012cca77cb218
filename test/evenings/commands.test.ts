import { existsSync } from "node:fs";
import { join } from "node:path";
import { openProject } from "../../packages/project/dist/index.js";
import { expect, test } from "vitest";
import { argumentsOf } from "../../apps/runner/src/commands/publish/release.js";
import { launch } from "../../apps/runner/test/scaling/processes.js";
import { hasRedis, startRedis } from "../../apps/runner/test/scaling/servers.js";
import { indexwright, succeed } from "../../apps/runner/test/support/command.js";
import { read } from "../../apps/runner/test/support/files.js";
import { market, projectWith, writeData } from "../../apps/runner/test/production/project.js";

const WHO = ["--reason", "A failed trial", "--by", "Index Committee"];

/** Published to 5 March. On the 9th A falls from 100 to 60, and the euro from $1.25 to $1.10. */
async function evening(config = { gates: true }) {
  const data = market("2021-03-09")
    .closes("A", { "2021-03-09": 60 })
    .fx("EUR", "USD", 1.1, { from: "2021-03-09" });
  const cwd = projectWith(data, config);
  const project = await openProject(cwd);
  await project.publish({ to: "2021-03-05" });
  return { cwd, project };
}

test("the command that releases a day has the call's config and ledger, and no password", async () => {
  const { cwd } = await evening();
  const { stderr } = indexwright(["publish", ".", "--ledger", "ledger.sqlite", "--to", "2021-03-09"], {
    cwd,
  });
  expect(stderr).toContain(
    "indexwright publish . --ledger ledger.sqlite --to 2021-03-09 --accept A --accept",
  );
  const words = (ledger) => argumentsOf("my index.yaml", { ledger }).join(" ");
  expect(words("postgres://me@localhost:5432/levels")).toBe(
    "'my index.yaml' --ledger postgres://me@localhost:5432/levels",
  );
  for (const url of ["postgres://me:secret@localhost/levels", "postgres://localhost/levels?password=secret"])
    expect(words(url)).toBe(`'my index.yaml' --ledger "$LEDGER"`);
});

test("a change of method has its reason in the history", async () => {
  const change = { from: "2021-04-01", params: { dearest: 2 }, reason: "The consultation of March" };
  const cwd = projectWith(market("2021-03-05"), { indices: [{ plugin: "./alpha.mjs", changes: [change] }] });
  const project = await openProject(cwd);
  await project.publish();
  expect(await project.history({ index: "ALPHA" })).toMatchObject([
    { kind: "method", reason: change.reason },
  ]);
});

test("a held day is shown by a dry run, released by name, and in the report", async () => {
  const { cwd, project } = await evening();
  const dry = indexwright(["publish", "--dry-run", "--json"], { cwd });
  expect(dry.status).toBe(1);
  expect(JSON.parse(dry.stdout)).toMatchObject([
    {
      status: "held",
      days: 1,
      holds: [{ id: "A", file: "prices.csv", row: expect.any(Number) }, { id: "EUR/USD" }],
    },
    { status: "waits for ALPHA", levels: [{ level: "2000.00" }] },
  ]);
  expect(dry.stderr).toContain("indexwright publish --accept A --accept EUR/USD --reason");
  expect(await project.stoppages()).toEqual([]);

  const { stdout, stderr } = succeed(
    ["publish", "--accept", "A", "--accept", "EUR/USD", "--accept", "C", ...WHO],
    { cwd },
  );
  // 5 × 60 + 10 × 40 × 1.1
  expect(stdout).toContain("740.00");
  expect(stderr).toContain("The acceptance of C has released no day");
  expect(read(await project.reportPublished())).toMatch(/Accepted after a hold[^]*A failed trial/);
});

test("a dry run makes no ledger", async () => {
  const cwd = projectWith(market("2021-03-05"));
  const { publications } = await (await openProject(cwd)).publish({ dryRun: true });
  expect(publications.map(({ last }) => last.levels[0].level)).toEqual(["1000.00", "2000.00"]);
  expect(existsSync(join(cwd, "ledger.sqlite"))).toBe(false);
});

test("a limit in per cent and a mistyped key are errors of the config", async () => {
  await expect(openProject(projectWith(market(), { gates: { move: 25, rates: 0.1 } }))).rejects.toThrow(
    /(?=[^]*gates\.move: Expected a fraction)(?=[^]*gates\.rates: Unknown key.*"rate")/,
  );
});

test("a close in pounds for pence holds only its own index, and cannot be accepted", async () => {
  const data = market("2021-03-15")
    .security("L", { exchange: "XLON", currency: "GBp", close: 500 })
    .fx("GBP", "USD", 1.4)
    .members("london", ["A", "L"]);
  const indices = [
    { plugin: "./alpha.mjs", id: "LONDON", params: { list: "london" } },
    { plugin: "./alpha.mjs" },
  ];
  const cwd = projectWith(data, { gates: true, indices });
  const project = await openProject(cwd);
  await project.publish({ to: "2021-03-05" });
  writeData(cwd, data.flat("L", 5, { from: "2021-03-09" }));
  const accept = { ids: ["L"], reason: "In haste", author: "Nobody" };
  const { publications } = await project.publish({ accept });
  // The other goes on until its selection on the 12th, which may read any security.
  expect(publications).toMatchObject([
    { days: 1, holds: [{ id: "L", gate: "error" }] },
    { days: 4, failure: { problem: expect.stringContaining("pence and pounds") } },
  ]);
});

test("a fault that stops every index is readable from the ledger", async () => {
  const { cwd, project } = await evening();
  writeData(cwd, market("2021-03-09").rows("prices", [{ date: "2021-03-09", id: "A", close: 99 }]));
  await expect(project.publish()).rejects.toThrow("2021-03-09");
  expect(await project.stoppages()).toMatchObject([
    { index: "ALPHA", status: "refused" },
    { index: "TWICE" },
  ]);
});

test.skipIf(!hasRedis)(
  "workers hold and release as the command does",
  { timeout: 100_000 },
  async ({ onTestFinished }) => {
    const server = await startRedis();
    onTestFinished(() => server.stop());
    const { cwd, project } = await evening();
    launch(["worker", "--queue", server.url]);
    const publish = (...flags) => launch(["publish", "--queue", server.url, ...flags], { cwd }).ended;
    expect(await publish()).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/held[^]*waits for ALPHA/),
    });
    expect(await project.stoppages()).toMatchObject([{ status: "held" }, { status: "waiting" }]);
    expect(await publish("--accept", "A", "--accept", "EUR/USD", ...WHO)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("1480.00"),
    });
  },
);

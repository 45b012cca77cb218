import { rmSync } from "node:fs";
import { join } from "node:path";
import { openArchive, openProject } from "@indexwright/project";
import { expect, it, vi } from "vitest";
import { succeed } from "../support/command.js";
import { read, readRows, write } from "../support/files.js";
import { market, projectWith, writeData } from "./project.js";

// Here the test runner gives every plugin the same core, and Node's hook for that is not built.
vi.mock("../../../../packages/project/src/plugins/share-core.js", async (original) => ({
  ...(await original()),
  shareCoreWith: vi.fn(),
}));

const BY = ["--reason", "A missed dividend", "--by", "Index Committee"];

it("corrects forward, and shows the difference in explain and the report", async () => {
  const cwd = projectWith();
  const project = await openProject(cwd);
  await project.publish({ to: "2021-03-10" });
  // 20 on 5 of A's shares at 100, with no fall in price: 1000 / 0.9.
  writeData(cwd, market().action("A", "2021-03-09", "cash_dividend", { amount: 20 }));
  expect(succeed(["restate", "--forward", ...BY], { cwd }).stdout).toMatch(
    /ALPHA: The published levels stay[^]*ALPHA +2021-03-10 +1000\.00 +1111\.11[^]*TWICE +2021-03-10 +2000\.00 +2222\.22/,
  );
  await project.publish();

  expect(succeed(["explain", "--index", "TWICE", "--date", "2021-03-11"], { cwd }).stdout).toMatch(
    /goes on from the corrected state[^]*TWICE +2021-03-10 +2000\.00 +2222\.22 +222\.22[^]*A missed dividend \(by Index Committee/,
  );
  const forwardOn = async (date: string) => (await project.explain({ index: "ALPHA-EUR", date })).forward;
  expect(await forwardOn("2021-03-09")).toMatchObject({
    goesOn: false,
    levels: [
      {
        series: "ALPHA-EUR",
        date: "2021-03-09",
        published: "1000.00",
        corrected: "1111.11",
        difference: "111.11",
      },
    ],
  });
  expect([await forwardOn("2021-03-08"), await forwardOn("2021-03-12")]).toEqual([undefined, undefined]);

  const report = read(await project.reportPublished());
  expect(report).toContain("ALPHA was published at 1000.00, and goes on from 1111.11.");
  expect(/Forward corrections[^]{0,200}/.exec(report)?.[0]).toContain("111.11");
});

it("explains without a ledger that cannot be read, and says so", async () => {
  const cwd = projectWith();
  write(cwd, { "ledger.sqlite": "This is no database. ".repeat(100) });
  const warnings: string[] = [];
  const project = await openProject(cwd, { onWarning: (message) => warnings.push(message) });
  expect(await project.explain({ index: "ALPHA", date: "2021-03-09" })).toMatchObject({ date: "2021-03-09" });
  expect(warnings).toEqual([expect.stringContaining("no forward correction is shown")]);
});

it("withdraws the days of its own config without the data, and those of any index without a config", async () => {
  const cwd = projectWith();
  write(cwd, { "other.json": JSON.stringify({ indices: [{ plugin: "./alpha.mjs", id: "BETA" }] }) });
  for (const config of ["indexwright.json", "other.json"])
    await (await openProject(join(cwd, config))).publish();
  rmSync(join(cwd, "data"), { recursive: true });

  const { stdout, stderr } = succeed(["withdraw", "--from", "2021-03-27", ...BY], { cwd });
  expect(stdout).toMatch(/ALPHA +2021-03-29 +2021-03-31 +6[^]*TWICE +2021-03-29 +2021-03-31 +3/);
  expect(stderr).toContain("BETA is in the ledger but not in");

  const archive = await openArchive(undefined, { ledger: join(cwd, "ledger.sqlite") });
  const { withdrawals } = await archive.withdraw({
    from: "2021-03-30",
    reason: "Test data",
    author: "Operator",
  });
  expect(withdrawals.map(({ index }) => index)).toEqual(["BETA"]);
  const out = join(cwd, "out");
  await archive.export({ out });
  const last = Object.fromEntries(readRows(out, "levels.csv").map(({ series, date }) => [series, date]));
  expect(last).toMatchObject({ ALPHA: "2021-03-26", TWICE: "2021-03-26", BETA: "2021-03-29" });
  expect(read(await archive.reportPublished({ out }))).toContain(
    "The days up to 2021-03-31 were taken back.",
  );
  expect(await archive.history({ index: "BETA" })).toMatchObject([
    { kind: "withdrawal", reason: "Test data" },
  ]);
  await expect(archive.history({ index: "GAMMA" })).rejects.toThrow("no index GAMMA");
});

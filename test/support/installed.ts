import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { read, readRows } from "../../apps/runner/test/support/files.js";
import { publishedPackages } from "../../scripts/support/packages.js";
import { run } from "./workspace.js";

/** Installs are slow, and slower still beside other tests. */
export const INSTALL_TIMEOUT = 600_000;

/** `npm install`, which must take none of our packages from a registry, as none has them. */
export function npmInstall(folder: string, ...specifiers: string[]) {
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...specifiers);
  expect(read(folder, "package-lock.json")).not.toMatch(/"resolved": "https?:[^"]*indexwright/);
}

/** The command that is installed in a folder. */
export function installed(folder: string, ...args: string[]) {
  return run(folder, join(folder, "node_modules/.bin/indexwright"), ...args);
}

export function expectDemoToRun(folder: string) {
  installed(folder, "demo");
  const series = new Set(readRows(folder, "demo/out/levels.csv").map((row) => row.series));
  expect([...series]).toEqual(expect.arrayContaining(["BUYJP", "BUYJPUH", "SOLSDG", "SOLQIS", "SOLFREP"]));
  expectSolverToWork(folder);
}

/** The solver is WebAssembly on a thread, and neither is found by an import. */
function expectSolverToWork(folder: string) {
  installed(folder, "new", "--rules", "calm");
  const config = read(folder, "calm/indexwright.yaml");
  const weighted = config.replace(
    "weight: { by: free_float_cap",
    "weight: { by: minimum_variance, months: 3",
  );
  writeFileSync(join(folder, "calm/indexwright.yaml"), weighted);
  installed(folder, "run", "calm/indexwright.yaml");
  expect(read(folder, "calm/out/manifest.json")).toContain("minimum_variance");
}

/** The ledger's database is native code, and the report inlines files that are not modules. */
export function expectLedgerAndReportToWork(folder: string, config: string) {
  installed(folder, "publish", config, "--ledger", "ledger.db", "--to", "2021-01-08");
  installed(folder, "verify", config, "--ledger", "ledger.db");
  expect(existsSync(join(folder, "ledger.db"))).toBe(true);
  installed(folder, "report", config, "--out", "report");
  expect(read(folder, "report/report.html")).toContain("uPlot");
}

/** After `expectLedgerAndReportToWork`. A basket is replayed on a thread, which is started by its path. */
export async function expectServerToWork(folder: string, config: string) {
  const args = ["serve", config, "--ledger", "ledger.db", "--port", "0"];
  const server = spawn(join(folder, "node_modules/.bin/indexwright"), args, { cwd: folder });
  try {
    const [url] = /http:\S+/.exec(await once(server.stdout, "data"));
    const get = async (path: string) => (await fetch(url + path)).json();
    const [{ id }] = (await get("/api/indices")).indices;
    expect(await get(`/api/indices/${id}/explain`)).toMatchObject({ index: id, date: "2021-01-08" });
  } finally {
    server.kill();
  }
}

/** What any of our packages takes as an optional peer. */
export const OPTIONAL = publishedPackages()
  .flatMap(({ peerDependenciesMeta = {} }) => Object.keys(peerDependenciesMeta))
  .filter((name) => !name.startsWith("@indexwright/"));

export function expectOptionalPackages(modules: string) {
  expect(OPTIONAL).toContain("bullmq");
  expect(OPTIONAL.filter((name) => !existsSync(join(modules, name)))).toEqual([]);
  run(modules, process.execPath, "@indexwright/workers/dist/queue/postgres.js");
}

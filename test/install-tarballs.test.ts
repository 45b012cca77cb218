import { existsSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { folderWith, read, readRows, write } from "../apps/runner/test/support/files.js";
import { publishedPackages } from "../scripts/support/packages.js";
import {
  expectDemoToRun,
  expectLedgerAndReportToWork,
  expectOptionalPackages,
  expectServerToWork,
  INSTALL_TIMEOUT,
  installed,
  npmInstall,
  OPTIONAL,
} from "./support/installed.js";
import { codeBlocks, ROOT, run } from "./support/workspace.js";

describe("an install from tarballs", { timeout: INSTALL_TIMEOUT }, () => {
  const project = folderWith({ "package.json": "{}" });
  const plugin = join(project, "my-index");

  const tarballs = folderWith();
  const all = () => readdirSync(tarballs).map((file) => join(tarballs, file));

  beforeAll(() => {
    run(ROOT, process.execPath, "scripts/pack.js", tarballs);
    npmInstall(project, ...all());
    installed(project, "new", "my-index");
    npmInstall(plugin);
    run(plugin, "npm", "run", "build");
  }, INSTALL_TIMEOUT);

  it.each(publishedPackages())("has $name whole", ({ name }) => {
    const folder = join(project, "node_modules", name);
    const manifest = read(folder, "package.json");
    const exported = Object.values(JSON.parse(manifest).exports).flatMap((target) =>
      typeof target === "string" ? [target] : [target.types, target.default],
    );
    const files = readdirSync(folder, { recursive: true }).map((file) => `./${file}`);

    expect(files).toEqual(expect.arrayContaining(["./README.md", "./LICENSE", ...exported]));
    expect(files.filter((file) => /^\.\/(src|test)\b|tsbuildinfo/.test(file))).toEqual([]);
    expect(manifest).not.toContain("workspace:");
  });

  it("runs the demo", () => expectDemoToRun(project));

  it("scaffolds a plugin that passes its test and is calculated by its config", () => {
    expect(run(plugin, "npm", "test")).toContain("3 passed");
    installed(plugin, "run");
    const levels = readRows(plugin, "out/levels.csv");
    expect(levels[0]).toMatchObject({ series: "MY-INDEX", date: "2021-01-04", level: "1000.00" });
    expect(levels.at(-1).date).toBe("2021-06-30");
  });

  it("calculates that plugin by name, once it is packed and installed", () => {
    const config = "data: ../my-index/data\nindices:\n  - plugin: my-index\n";
    const user = join(project, "user");
    write(user, { "package.json": "{}", "indexwright.yaml": config });
    run(plugin, "npm", "pack");
    npmInstall(user, join(plugin, "my-index-1.0.0.tgz"));

    installed(project, "run", "user");
    expect(readRows(user, "out/levels.csv")[0]).toMatchObject({ series: "MY-INDEX", level: "1000.00" });
  });

  it("builds and tests the index of the guide", () => {
    const folder = join(project, "dividend-eight");
    installed(project, "new", folder);
    symlinkSync(join(plugin, "node_modules"), join(folder, "node_modules"), "junction");
    // Each of its files begins with a comment that names it.
    const examples = codeBlocks("docs/writing-an-index.md", "ts").filter((code) => code.startsWith("// "));
    write(folder, Object.fromEntries(examples.map((code) => [code.slice(3, code.indexOf("\n")), code])));

    expect(run(folder, "npm", "test")).toContain("2 passed");
    expect(run(folder, "npm", "start")).toContain("DIV8");
  });

  it("lets the documented program run, publish and verify a bundled index", () => {
    const folder = join(project, "program");
    installed(project, "new", "--rules", folder);
    write(folder, { "main.mjs": `${codeBlocks("docs/library.md", "js")[0]}\nconsole.log(hash);` });
    expect(run(folder, process.execPath, "main.mjs")).toMatch(/^[\da-f]{64}\n$/);
    expect(readRows(folder, "out/levels.csv").at(-1).date).toBe("2021-06-30");
  });

  it("keeps a ledger and writes a report", () => expectLedgerAndReportToWork(project, "my-index"));

  it("serves the ledger", () => expectServerToWork(project, "my-index"));

  it("has every optional package", () => expectOptionalPackages(join(project, "node_modules")));

  it("is light without the full package, and says what to add", () => {
    const light = folderWith({ "package.json": "{}" });
    npmInstall(light, ...all().filter((file) => !file.includes("indexwright-full-")));
    expect(OPTIONAL).toContain("esbuild");
    expect(OPTIONAL.filter((name) => existsSync(join(light, "node_modules", name)))).toEqual([]);

    write(light, { "own.yaml": `data: ${plugin}/data\nindices:\n  - plugin: ${plugin}\n` });
    expectLedgerAndReportToWork(light, "own.yaml");
    // Each is refused before any connection is tried.
    const server = "//127.0.0.1:1/none";
    expect(() => installed(light, "publish", "own.yaml", "--ledger", `postgres:${server}`)).toThrow(
      /ended with 2:.*A ledger on Postgres needs pg@8, .*"npm install pg@8"/s,
    );
    expect(() => installed(light, "run", "own.yaml", "--queue", `postgres:${server}`)).toThrow(
      '"npm install bullmq@6 pg@8"',
    );
    expect(() => installed(light, "serve", "own.yaml")).toThrow('"npm install fastify@5 ');
    expect(() => installed(light, "worker", "--queue", `redis:${server}`)).toThrow(
      '"npm install bullmq@6 ioredis@5"',
    );
  });
});

import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it } from "vitest";
import { folderWith, read, write } from "../apps/runner/test/support/files.js";
import {
  expectDemoToRun,
  expectLedgerAndReportToWork,
  expectOptionalPackages,
  expectServerToWork,
  INSTALL_TIMEOUT,
  installed,
  npmInstall,
} from "./support/installed.js";
import { repositoryCopy } from "./support/workspace.js";

describe("an install from a git URL", { timeout: INSTALL_TIMEOUT }, () => {
  const project = folderWith({ "package.json": "{}" });

  beforeAll(() => {
    const repository = repositoryCopy();
    npmInstall(project, `git+${pathToFileURL(repository)}`);
    rmSync(repository, { recursive: true });
  }, INSTALL_TIMEOUT);

  it("runs the demo, and on its data keeps a ledger and writes a report", () => {
    expectDemoToRun(project);
    const entry = '{ plugin: "@indexwright/index-solsdg", start: 2021-01-04 }';
    write(project, { "one.yaml": `data: demo/data\nindices: [${entry}]\n` });
    expectLedgerAndReportToWork(project, "one.yaml");
  });

  it("serves the ledger", () => expectServerToWork(project, "one.yaml"));

  it("has every optional package", () =>
    expectOptionalPackages(join(project, "node_modules/indexwright/staged/node_modules")));

  it("scaffolds a plugin that links to the installed core", () => {
    installed(project, "new", "my-index");
    const { devDependencies } = JSON.parse(read(project, "my-index/package.json"));
    const core = devDependencies["@indexwright/core"].replace("file:", "");
    expect(read(project, "my-index", core, "dist/index.d.ts")).toContain("definePlugin");
  });
});

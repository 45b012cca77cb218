import { rmSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, it } from "vitest";
import { folderWith, write } from "../apps/runner/test/support/files.js";
import {
  expectDemoToRun,
  expectLedgerAndReportToWork,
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

  it("runs the demo", () => expectDemoToRun(project));

  it("has the templates, keeps a ledger and writes a report", () => {
    installed(project, "new", "my-index");
    const entry = '{ plugin: "@indexwright/index-solsdg", start: 2021-01-04 }';
    write(project, { "one.yaml": `data: demo/data\nindices: [${entry}]\n` });
    expectLedgerAndReportToWork(project, "one.yaml");
  });
});

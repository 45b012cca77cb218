import { rmSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { beforeAll, beforeEach, expect, it } from "vitest";
import { succeed } from "../apps/runner/test/support/command.js";
import { read, write } from "../apps/runner/test/support/files.js";
import { publishedPackages } from "../scripts/support/packages.js";
import { commitAll, repositoryCopy, ROOT, run } from "./support/workspace.js";

const CHANGESET = join(ROOT, "node_modules/@changesets/cli/bin.js");
let copy: string;

beforeAll(() => {
  copy = repositoryCopy();
  // Changesets that wait for the next release would show in every plan.
  const config = read(copy, ".changeset/config.json");
  rmSync(join(copy, ".changeset"), { recursive: true });
  write(copy, { ".changeset/config.json": config });
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"), "junction");
  commitAll(copy);
});

beforeEach(() => {
  run(copy, "git", "reset", "--hard", "--quiet");
  run(copy, "git", "clean", "-d", "--force", "--quiet");
});

function addChangeset(name: string, bump: string) {
  write(copy, { ".changeset/test.md": `---\n"${name}": ${bump}\n---\n\nA change.\n` });
}

/** The bumps that the next release would make, by package. */
function plan() {
  run(copy, process.execPath, CHANGESET, "status", "--output=plan.json");
  const { releases } = JSON.parse(read(copy, "plan.json"));
  return Object.fromEntries(
    releases.filter(({ type }) => type !== "none").map(({ name, type }) => [name, type]),
  );
}

it.each([
  ["@indexwright/index-solqis", "patch"],
  ["@indexwright/index-solqis", "major"],
  ["@indexwright/core", "patch"],
  ["@indexwright/core", "minor"],
])("a change to %s (%s) bumps nothing else", (name, bump) => {
  addChangeset(name, bump);
  expect(plan()).toEqual({ [name]: bump });
});

it("a breaking change to core bumps the plugins", () => {
  addChangeset("@indexwright/core", "major");
  expect(plan()).toMatchObject({ "@indexwright/index-solqis": "major" });
});

it("a release leaves the other packages' versions and peer ranges as they were", () => {
  const promises = (root: string) =>
    publishedPackages()
      .filter(({ name }) => name !== "@indexwright/core")
      .map(({ folder }) => JSON.parse(read(root, relative(ROOT, folder), "package.json")))
      .map(({ name, version, peerDependencies }) => ({ name, version, peerDependencies }));
  addChangeset("@indexwright/core", "minor");
  run(copy, process.execPath, CHANGESET, "version");

  expect(read(copy, "packages/core/CHANGELOG.md")).toContain("A change.");
  expect(promises(copy)).toEqual(promises(ROOT));
});

it("a package that is scaffolded in the workspace is the only one in the next release", () => {
  succeed(["new", "packages/index-acme"], { cwd: copy });
  expect(plan()).toEqual({ "@indexwright/index-acme": "major" });
});

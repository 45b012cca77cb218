import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { namesFrom } from "../src/commands/new/names.js";
import { indexwright, succeed } from "./support/command.js";
import { folderWith, read, readRows } from "./support/files.js";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const json = (...path: string[]) => JSON.parse(read(...path));

/** As little of a checkout as `new` reads. */
function checkout(files = {}) {
  const copied = ["pnpm-workspace.yaml", "tsconfig.base.json", "LICENSE", "packages/core/package.json"];
  return folderWith({
    ...Object.fromEntries(copied.map((file) => [file, read(ROOT, file)])),
    "tsconfig.json": '{ "files": [], "references": [{ "path": "packages/core" }] }',
    ...files,
  });
}

it.each([
  ["my-index", "my-index", "MY-INDEX"],
  ["index-acme", "index-acme", "ACME"],
  ["index", "index", "INDEX"],
  ["Über Yield 30", "uber-yield-30", "UBER-YIELD-30"],
  ['._a"b$&`c`', "a-b-c", "A-B-C"],
  ["node_modules", "node-modules", "NODE-MODULES"],
  ["http", "index-http", "HTTP"],
  ["指数", "my-index", "MY-INDEX"],
  ["x".repeat(61), "x".repeat(60), "X".repeat(60)],
])("names the folder %s", (folder, slug, id) => {
  expect(namesFrom(folder)).toMatchObject({ slug, id });
});

describe("outside the workspace", () => {
  it("links to this installation, and says how to go on", () => {
    const cwd = folderWith();
    const { stdout } = succeed(["new", "teams/Bob's Index"], { cwd });
    const folder = join(cwd, "teams/Bob's Index");
    const { name, devDependencies } = json(folder, "package.json");

    expect(name).toBe("bob-s-index");
    for (const linked of ["@indexwright/core", "@indexwright/testkit", "@indexwright/runner"]) {
      expect(json(resolve(folder, devDependencies[linked].replace("file:", "")), "package.json").name).toBe(
        linked,
      );
    }
    expect(read(folder, "src/index.ts")).toContain('id: "BOB-S-INDEX"');
    expect(stdout).toContain("cd 'teams/Bob'\\''s Index'\n  npm install");
  });

  it("is where a folder of a checkout is, if the workspace does not list it", () => {
    const root = checkout();
    succeed(["new", "scratch/acme"], { cwd: root });

    expect(json(root, "scratch/acme/package.json").name).toBe("acme");
    expect(existsSync(join(root, ".changeset"))).toBe(false);
  });
});

describe("inside the workspace", () => {
  it("adds a member that builds and is calculated by its config", () => {
    const root = checkout({ ".changeset/new-index-acme.md": "Mine." });
    const folder = join(root, "packages/index-acme");
    succeed(["new", "packages/index-acme"], { cwd: root });

    expect(json(folder, "package.json")).toMatchObject({
      name: "@indexwright/index-acme",
      peerDependencies: { "@indexwright/core": expect.stringMatching(/^workspace:\^1\./) },
      nx: { tags: ["layer:index"] },
    });
    expect(json(root, "tsconfig.json").references).toEqual([
      { path: "packages/core" },
      { path: "packages/index-acme" },
    ]);
    expect(read(folder, "LICENSE")).toBe(read(ROOT, "LICENSE"));
    expect(read(root, ".changeset/new-index-acme.md")).toBe("Mine.");
    expect(read(root, ".changeset/new-index-acme-2.md")).toContain('"@indexwright/index-acme": major');

    // In place of an install, the built core of this checkout.
    rmSync(join(root, "packages/core"), { recursive: true });
    for (const built of ["packages/core", "packages/calendars", "packages/corporate-actions"]) {
      symlinkSync(join(ROOT, built), join(root, built), "junction");
    }
    symlinkSync(join(ROOT, "apps/runner/node_modules"), join(folder, "node_modules"), "junction");
    const tsc = spawnSync(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc")], {
      cwd: folder,
      encoding: "utf8",
    });
    expect(tsc).toMatchObject({ stdout: "", status: 0 });
    expect(succeed(["run"], { cwd: folder }).stderr).not.toContain("warning");
    expect(readRows(folder, "out/levels.csv")[0]).toMatchObject({ series: "ACME", level: "1000.00" });
  });

  it("refuses a name that another member has", () => {
    const root = checkout();
    const { status, stderr } = indexwright(["new", "examples/Core"], { cwd: root });

    expect(status).toBe(2);
    expect(stderr).toContain("The name @indexwright/core is taken");
    expect(existsSync(join(root, "examples"))).toBe(false);
  });
});

it.each([
  ["used", "is not empty: it has notes.txt"],
  ["used/notes.txt", "A file is in the place of a folder"],
])("leaves %s alone", (target, message) => {
  const cwd = folderWith({ "used/notes.txt": "Mine." });
  const { status, stderr } = indexwright(["new", target], { cwd });

  expect(status).toBe(2);
  expect(stderr).toContain(message);
  expect(readdirSync(join(cwd, "used"))).toEqual(["notes.txt"]);
  expect(read(cwd, "used/notes.txt")).toBe("Mine.");
});

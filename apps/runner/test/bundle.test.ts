import { spawnSync } from "node:child_process";
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, it } from "vitest";

const RUNNER = fileURLToPath(new URL("..", import.meta.url));
const CORE = join(RUNNER, "../../packages/core");

/** A copy of the runner, whose modules and bundle can be changed without disturbing other tests. */
let copy;
const inCopy = (path) => join(copy, path);
const stored = (name) => inCopy(`node_modules/.cache/indexwright/${name}`);

beforeAll(() => {
  copy = mkdtempSync(join(tmpdir(), "indexwright-bundle-"));
  for (const name of ["bin", "dist", "package.json"])
    cpSync(join(RUNNER, name), inCopy(name), { recursive: true, preserveTimestamps: true });
  mkdirSync(inCopy("node_modules"));
  for (const name of readdirSync(join(RUNNER, "node_modules")).filter((each) => !each.startsWith(".")))
    symlinkSync(join(RUNNER, "node_modules", name), inCopy(`node_modules/${name}`));
  for (const name of ["tsyringe", "zod"])
    symlinkSync(join(CORE, "node_modules", name), inCopy(`node_modules/${name}`));
});
afterAll(() => rmSync(copy, { recursive: true }));

function command(...args) {
  const { stdout, stderr } = spawnSync(process.execPath, [inCopy("bin/indexwright.js"), ...args], {
    cwd: copy,
    encoding: "utf8",
  });
  return stdout + stderr;
}

it("gives a plugin the bundle's own modules, by whichever way it loads them", () => {
  writeFileSync(inCopy("inner.mjs"), 'export { IndexwrightError } from "@indexwright/core";');
  writeFileSync(
    inCopy("required.cjs"),
    'module.exports = [require("@indexwright/core"), require("./inner.mjs"), require("tsyringe")];',
  );
  writeFileSync(
    inCopy("probe.mjs"),
    `import * as core from "@indexwright/core";
     import { container } from "tsyringe";
     import { z } from "zod";
     import { createRequire } from "node:module";
     import required from "./required.cjs";
     const { modules } = globalThis[Symbol.for("indexwright.bundle")];
     const held = modules.get(import.meta.resolve("@indexwright/core"));
     const errors = [core, required[0], required[1]].map((each) => each.IndexwrightError === held.IndexwrightError);
     console.log("same:", ...errors, z === held.z, container === required[2].container, core.SELECTOR === held.SELECTOR);
     const require = createRequire(import.meta.url);
     console.log("files that tsyringe loaded anew:", require.cache[require.resolve("tsyringe")].children.length);`,
  );
  writeFileSync(inCopy("indexwright.json"), JSON.stringify({ indices: [{ plugin: "./probe.mjs" }] }));
  expect(command("run")).toContain("same: true true true true true true\nfiles that tsyringe loaded anew: 0");
});

it("passes over a damaged bundle, and damaged compiled code", () => {
  const help = command("run", "--help");
  expect(help).toContain("Usage: indexwright run");
  for (const name of ["help.v8", "bundle"]) {
    const content = readFileSync(stored(name));
    writeFileSync(stored(name), content.fill(41, content.length >> 1));
    expect(command("run", "--help")).toBe(help);
    expect(readFileSync(stored(name)).equals(content)).toBe(false);
  }
});

it("never runs a bundle that is older than a module", () => {
  appendFileSync(inCopy("dist/options.js"), '\nconsole.log("edited");');
  utimesSync(inCopy("dist/options.js"), 1, 1);
  expect(command("run", "--help")).toContain("edited");
  expect(readFileSync(stored("bundle"), "utf8")).toContain('console.log("edited")');
});

it("runs from its modules where it cannot keep a bundle", () => {
  rmSync(inCopy("node_modules/.cache"), { recursive: true });
  writeFileSync(inCopy("node_modules/.cache"), "a file in the way");
  expect(command("run", "--help")).toContain("Usage: indexwright run");
  expect(existsSync(stored("bundle"))).toBe(false);
});

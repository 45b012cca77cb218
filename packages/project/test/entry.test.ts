import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { entryOf } from "../src/plugins/entry.js";
import { readPackage } from "../src/plugins/packages.js";

const conditional = { ".": { types: "./a.d.ts", require: "./a.cjs", import: "./a.js" }, "./b": "./lib/b.js" };

it.each([
  ["under an alias", { name: "@acme/real", exports: conditional }, ".", "a.js", ""],
  ["with a pattern", { name: "real", exports: { "./*": "./lib/*.js" } }, "./c", "lib/c.js", ""],
  ["without that export", { name: "real", exports: conditional }, "./c", undefined, ""],
  ["without a name", { exports: conditional }, ".", "a.js", ""],
  ["with a byte order mark", { name: "real", exports: conditional }, "./b", "lib/b.js", "\ufeff"],
  ["with only a main", { name: "real", main: "lib/main.js" }, ".", "lib/main.js", ""],
])("finds the entry of a package %s", (_, manifest, subpath, expected, mark) => {
  const root = mkdtempSync(join(tmpdir(), "indexwright-entry-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const folder = join(root, "node_modules/alias");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), mark + JSON.stringify(manifest));

  const owner = readPackage(folder)!;
  const entry = entryOf(owner, subpath);
  expect(entry && relative(owner.folder, entry)).toBe(expected);
});

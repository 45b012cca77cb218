import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { codeOf } from "../src/code/bundle.js";
import { loadStoredPlugin } from "../src/code/unpack.js";
import { locatePlugin } from "../src/plugins/locate.js";
import { PROJECT } from "../src/plugins/packages.js";

function folderWith(files: Record<string, string>) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "indexwright-code-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

const codeIn = (folder: string, loadedAt = Infinity) =>
  codeOf({ ...locatePlugin("./a/index.mjs", { folder, host: PROJECT }), loadedAt });

const OTHERS = {
  "a/rule.mjs": "",
  "a/rules/big.mjs": "",
  "a/regions/east/index.js": "",
  "a/regions/east/notes.txt": "",
  "a/limits.json": "{}",
  "a/tables/rates.csv": "",
  "a/ledger.sqlite": "",
  "a/.env": "",
  "shared.cjs": 'require("./a/limits");',
  "node_modules/lib/package.json": '{ "name": "lib", "main": "main.js", "scripts": {} }',
  "node_modules/lib/main.js": 'require("./inner");',
  "node_modules/lib/inner.js": "",
  "node_modules/lib/unused.js": "",
};

it.each([
  ['import "@indexwright/core"; import "node:fs"; // import "./rule.mjs"', []],
  ['export * from "./rule.mjs";', ["rule.mjs"]],
  ['await import("../shared.cjs");', ["limits.json", "shared.cjs"]],
  ["await import(`./rules/${name}.mjs`);", ["big.mjs"]],
  ['const file = "./rule.mjs"; await import(file);', ["rule.mjs"]],
  ['import limits from "./limits.json" with { type: "json" };', ["limits.json"]],
  ['read(new URL("./limits.json", import.meta.url), new URL(".env", import.meta.url));', ["limits.json"]],
  ['read(join(import.meta.dirname, "tables", "rates.csv"));', ["rates.csv"]],
  ["await import(`./${name}.mjs`);", ["rule.mjs"]],
  ["await import(`./regions/${name}/index.js`);", ["index.js"]],
  ["read(new URL(`tables/${name}.csv`, import.meta.url));", ["rates.csv"]],
  ["read(new URL(`${name}.json`, import.meta.url));", ["limits.json"]],
  ['read(join(__dirname, "tables", name + ".csv"));', ["rates.csv"]],
  ['const here = join(__dirname, "tables"); read(join(here, "rates.csv"));', ["rates.csv"]],
  ['readdirSync(join(__dirname, "tables")).map(read);', ["rates.csv"]],
  ['const here = join(__dirname, "tables"); read(join(here, "other.csv"));', []],
  ['log(import.meta.url, { needs: ["tables", "rules"] });', []],
  ['readFileSync("limits.json");', ["limits.json"]],
  ['read(require.resolve("./limits.json"));', ["limits.json"]],
  ['require("./regions/east/");', ["index.js"]],
  ['read(import.meta.resolve("lib/inner.js"));', ["inner.js", "package.json"]],
  ['import lib from "lib";', ["inner.js", "main.js", "package.json"]],
  ['createRequire(import.meta.url)("lib");', ["inner.js", "main.js", "package.json"]],
])("finds what is loaded by %s", (text, expected) => {
  const { packages } = JSON.parse(codeIn(folderWith({ ...OTHERS, "a/index.mjs": text })));
  const names = packages.flatMap(({ files }) => Object.keys(files).map((path) => path.split("/").at(-1)));
  expect(names.sort()).toEqual([...expected, "index.mjs"].sort());
});

it("takes in no file of the machine that a script merely names", () => {
  const log = join(folderWith({ "publish.log": "" }), "publish.log");
  const text = `const load = createRequire(import.meta.url); open(${JSON.stringify(log)});`;
  const { packages } = JSON.parse(codeIn(folderWith({ "a/index.mjs": text })));
  expect(Object.keys(packages[0].files)).toEqual(["index.mjs"]);
});

it("gives the same code in any folder, and none that has changed since it was loaded", () => {
  const files = { ...OTHERS, "a/index.mjs": 'import "lib"; import "../shared.cjs";' };
  expect(codeIn(folderWith(files))).toBe(codeIn(folderWith(files)));
  expect(() => codeIn(folderWith(files), 0)).toThrow("has changed since this process loaded it");
});

it("unpacks no path that leads out of its folder", async () => {
  const outside = join(folderWith({}), "out.mjs");
  const plain = { folder: "", files: { "index.mjs": "" }, imports: {} };
  const faults = [
    { files: { [outside]: "" } },
    { files: { [`../../../../../../..${outside}`]: "" } },
    { files: { "..\\out.mjs": "" } },
    { folder: "../.." },
    { imports: { "../out": 0 } },
    { imports: { "@scope": 0 } },
    { imports: { lib: 1 } },
  ];
  const bundles = [
    ...faults.map((fault) => ({ entry: "index.mjs", packages: [{ ...plain, ...fault }] })),
    { entry: "../index.mjs", packages: [plain] },
  ];
  for (const bundle of bundles) {
    const content = JSON.stringify({ format: 1, ...bundle });
    await expect(loadStoredPlugin({ name: "x", version: "1", content })).rejects.toThrow(
      "cannot be unpacked",
    );
  }
  expect(existsSync(outside)).toBe(false);
});

import { describe, expect, test } from "vitest";
import { refusal, succeed } from "./support/command.js";
import { type Files, read, readRows } from "./support/files.js";
import { basketProject, configOf, fixture, levelsIn, smallProject } from "./support/project.js";

const SUM = fixture("sum.js");

function packageAt(folder: string, manifest: object = {}, source = SUM): Files {
  const usual = {
    name: "sum-index",
    version: "1.2.3",
    type: "module",
    exports: { ".": { import: "./dist/index.js" } },
  };
  return {
    [`${folder}/package.json`]: JSON.stringify({
      ...usual,
      peerDependencies: { "@indexwright/core": "^1.0.0" },
      ...manifest,
    }),
    [`${folder}/dist/index.js`]: source,
  };
}

/** The fixture with one piece of its source replaced. */
function altered(piece: string | RegExp, replacement: string) {
  expect(SUM).toMatch(piece);
  return SUM.replace(piece, replacement);
}

describe("a plugin", () => {
  test("loads by name, by folder and by file, and two versions run side by side", () => {
    const config = configOf(
      { plugin: "sum-index", id: "OLD" },
      { plugin: "sum-next", id: "NEW" },
      { plugin: "./own", id: "FOLDER" },
      { plugin: "./own/dist/index.js", id: "FILE" },
      { plugin: "./sum.mjs" },
    );
    const cwd = smallProject(config, {
      ...packageAt("node_modules/sum-index"),
      ...packageAt("node_modules/sum-next", { version: "2.0.0" }, altered("default(1)", "default(10)")),
      ...packageAt("own", { name: "own", exports: undefined, main: "dist/index" }),
    });
    succeed(["run", cwd]);
    expect(levelsIn(cwd)).toMatchObject({
      OLD: ["100.00", "104.00", "110.00"],
      NEW: ["1000.00", "1040.00", "1100.00"],
    });
    const { indices } = JSON.parse(read(cwd, "out/manifest.json"));
    expect(indices.map(({ id, name, version }) => `${id} ${name} ${version}`)).toEqual([
      "OLD sum-index 1.2.3",
      "NEW sum-index 2.0.0",
      "FOLDER own 1.2.3",
      "FILE own 1.2.3",
      expect.stringMatching(/^SUM sum.mjs 0.0.0\+[0-9a-f]{12}$/),
    ]);
  });

  test("gets the runner's core, even with a copy of its own beside it", () => {
    const cwd = smallProject(configOf({ plugin: "sum-index" }), {
      ...packageAt("node_modules/sum-index"),
      ...packageAt(
        "node_modules/@indexwright/core",
        { name: "@indexwright/core" },
        "throw new Error('second copy');",
      ),
    });
    succeed(["run"], { cwd });
    expect(levelsIn(cwd).SUM).toHaveLength(3);
  });

  test("lends one of its stages to another", () => {
    const selector = { plugin: "./sum.mjs", params: { count: 3 } };
    const cwd = smallProject(configOf({ plugin: "./sum.mjs", selector, calculator: "./tenfold.mjs" }), {
      "tenfold.mjs": altered("default(1)", "default(10)"),
    });
    succeed(["run"], { cwd });
    expect(levelsIn(cwd)).toEqual({ SUM: ["1200.00", "1250.00", "1290.00"] });
    expect(JSON.parse(read(cwd, "out/manifest.json")).indices[0]).toMatchObject({
      selector: { name: "sum.mjs", params: { count: 3 } },
      calculator: { name: "tenfold.mjs", params: { factor: 10 } },
    });
  });

  test("lends its maintainer to another, in a run and in the ledger", () => {
    const drops = altered(
      "container.register(SELECTOR,",
      `const atClose = ({ market }) =>
        market.day === parseDay("2021-02-02") ? { reason: "Too small.", remove: ["B"] } : undefined;
      container.register(MAINTAINER, { useValue: { atClose } });
      $&`,
    ).replace("definePlugin,", "$& MAINTAINER, parseDay,");
    const cwd = basketProject({ maintainer: "./drops.mjs" }, { "drops.mjs": drops });
    succeed(["run"], { cwd });
    // Only A is left, and falls from 50 to 49.
    expect(Object.values(levelsIn(cwd))[0].slice(0, 3)).toEqual(["100.00", "100.00", "98.00"]);
    expect(JSON.parse(read(cwd, "out/manifest.json")).indices[0].maintainer.name).toBe("drops.mjs");
    succeed(["publish"], { cwd });
    succeed(["verify"], { cwd });
    succeed(["export", "--out", "published"], { cwd });
    expect(read(cwd, "published/levels.csv")).toContain("2021-02-03,98.00");
  });

  test("that cannot be loaded is named, with the reason", () => {
    const faults: [string, Files, RegExp][] = [
      ["absent-index", {}, /absent-index is not installed/],
      ["own", packageAt("own"), /write \.\/own\./],
      [
        "./unbuilt",
        packageAt("unbuilt", { exports: "./lib/index.js" }),
        /unbuilt is not built.*npm run build/,
      ],
      ["./source.ts", { "source.ts": SUM }, /source.ts is TypeScript source/],
      [
        "./next.mjs",
        { "next.mjs": altered("^1.0.0", "^2.0.0") },
        /next.mjs is made for core \^2.0.0, and this is core 1\./,
      ],
      [
        "./peer",
        packageAt("peer", { peerDependencies: { "@indexwright/core": "^3" } }, "throw 1"),
        /peer is made for core \^3,/,
      ],
      [
        "./empty.mjs",
        { "empty.mjs": "export const a = 1;" },
        /empty.mjs is not a plugin: it has no default export/,
      ],
      [
        "./part.mjs",
        { "part.mjs": altered(/needs: .*/, "") },
        /part.mjs is not a plugin: its default export lacks needs/,
      ],
      [
        "./throws.mjs",
        { "throws.mjs": "throw new Error('No licence key');" },
        /throws.mjs failed to load: No licence key/,
      ],
      ["./broken.mjs", { "broken.mjs": "export default {" }, /broken.mjs failed to load: Unexpected end/],
    ];
    const files = Object.assign({}, ...faults.map(([, own]) => own));
    const cwd = smallProject(configOf(...faults.map(([plugin]) => ({ plugin }))), files);
    const lines = refusal(2, ["run"], { cwd }).trimEnd().split("\n").slice(1);
    expect(lines).toEqual(faults.map(([, , message]) => expect.stringMatching(message)));
  });

  test.each([
    [2, /container.register\(WEIGHTER.*/, "", /SUM: The plugin registers no weighter/],
    [2, "1 / members.length", "NaN", /SUM \(weighter\), A, 2021-01-04: Its weight is NaN/],
    [2, "1 / members.length", "0.4", /SUM \(weighter\), 2021-01-04: The weights sum to 0.8, not to 1/],
    [2, "market.price(id)", "NaN", /SUM \(calculator\), 2021-01-04: The level of SUM is NaN/],
    [1, ".ids()", ".oops()", /SUM \(selector\), 2021-01-04: The plugin failed: market.oops is not/],
  ])("that misbehaves is named (%#)", (status, piece, replacement, message) => {
    const cwd = smallProject(undefined, { "sum.mjs": altered(piece, replacement) });
    expect(refusal(status, ["run"], { cwd })).toMatch(message);
  });

  test("that is listed twice needs a second id", () => {
    const cwd = smallProject(configOf({ plugin: "./sum.mjs" }, { plugin: "./sum.mjs" }));
    expect(refusal(2, ["run"], { cwd })).toMatch(/index id SUM is a duplicate.*another id/);
  });
});

describe("an underlying series", () => {
  const overlay = { plugin: "./overlay.mjs" };
  const project = (entries: object[], files: Files = {}) =>
    smallProject(configOf(...entries), { "overlay.mjs": fixture("overlay.js"), ...files });
  const given = {
    "data/levels.csv": "series,date,level\nSUM,2021-01-04,7\nSUM,2021-01-05,8\nSUM,2021-01-06,9\n",
  };

  test("comes from a configured index first, wherever that is listed", () => {
    const cwd = project([overlay, { plugin: "./sum.mjs", params: { count: 1 } }], given);
    succeed(["run"], { cwd });
    expect(levelsIn(cwd).DOUBLE).toEqual(["120.00", "126.00", "132.00"]);
  });

  test("else from the levels table", () => {
    const cwd = project([overlay], given);
    succeed(["run"], { cwd });
    expect(levelsIn(cwd)).toEqual({ DOUBLE: ["14.00", "16.00", "18.00"] });
    expect(readRows(cwd, "out/selections.csv")).toEqual([]);
  });

  test("else from its plugin, with the defaults", () => {
    const cwd = project([overlay]);
    succeed(["run"], { cwd });
    expect(levelsIn(cwd)).toEqual({
      DOUBLE: ["200.00", "208.00", "220.00"],
      SUM: ["100.00", "104.00", "110.00"],
    });
  });

  test("whose defaults the data does not reach says where its start goes", () => {
    const cwd = project([overlay], { "sum.mjs": altered("2021-01-04", "2020-01-06") });
    expect(refusal(1, ["run"], { cwd })).toMatch(
      /"start: 2021-01-04".*\nSUM runs with its defaults, because DOUBLE reads it.*add an entry with plugin: ".*sum.mjs"/,
    );
  });

  test("cannot depend on itself", () => {
    const cwd = project([
      { ...overlay, id: "X", params: { of: "Y" } },
      { ...overlay, id: "Y", params: { of: "X" } },
    ]);
    expect(refusal(2, ["run"], { cwd })).toContain("X (DOUBLE): There is a dependency cycle: X → Y → X.");
  });
});

import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { demoFiles } from "../src/commands/demo/files.js";
import { writeDemo } from "../src/commands/demo/write.js";
import { refusal, succeed } from "./support/command.js";
import { folderWith, read, write } from "./support/files.js";

const cwd = folderWith();
let printed: ReturnType<typeof succeed>;

beforeAll(() => {
  printed = succeed(["demo"], { cwd, env: { TZ: "America/New_York", LC_ALL: "en_US.UTF-8" } });
});

test("calculates all eight series, and says that the data is invented", () => {
  const series = [...printed.stdout.matchAll(/^(\S+) +\d{4}-\d\d-\d\d to /gm)].map(([, name]) => name);
  expect(series).toEqual([
    "BUYJP",
    "BUYJP-USD",
    "BUYJPUH",
    "SOLSDG",
    "SOLQIS",
    "SOLFREP",
    "SOLFREN",
    "SOLFRET",
  ]);
  expect(printed.stdout).toContain("The data is invented.");
  expect(JSON.parse(read(cwd, "demo/out/manifest.json")).invented).toBe(true);
});

test("shuffled rows in another time zone and locale give the same bytes", () => {
  const shuffled = Object.entries(demoFiles()).map(([path, text]) => {
    if (!path.endsWith(".csv")) return [path, text];
    const [header, ...rows] = text.trimEnd().split("\n");
    // Multiplying by an odd number permutes the 32-bit integers.
    const keyed = rows.map((row, at) => ({ row, key: Math.imul(at + 1, 0x9e3779b1) }));
    return [path, [header, ...keyed.sort((a, b) => a.key - b.key).map(({ row }) => row)].join("\n")];
  });
  const other = folderWith(Object.fromEntries(shuffled));
  succeed(["run", other], { env: { TZ: "Asia/Tokyo", LC_ALL: "de_DE.UTF-8" } });
  for (const name of ["levels.csv", "selections.csv", "adjustments.csv"]) {
    expect(read(other, "out", name) === read(cwd, "demo/out", name), name).toBe(true);
  }
  const withoutHashes = (folder: string) => read(folder, "out/manifest.json").replace(/"[0-9a-f]{64}"/g, "");
  expect(withoutHashes(other)).toBe(withoutHashes(join(cwd, "demo")));
});

test("the hedged index's move is its underlying's return and the hedge's impact", () => {
  const { stdout } = succeed(["explain", "demo", "--index", "BUYJPUH", "--date", "2020-03-04"], { cwd });
  expect(stdout).toMatch(/level on 2020-03-03.*\n.*underlying.*\n.*hedge[^]*new level/i);
});

test("the hedged index alone says how to start its underlying", () => {
  write(cwd, { "alone.yaml": 'data: demo/data\nindices:\n  - plugin: "@indexwright/index-buyjpuh"\n' });
  expect(refusal(1, ["run", "alone.yaml"], { cwd })).toMatch(
    /"start: 20\d\d-.*\n.*add an entry with plugin: "@indexwright\/index-buyjp"/,
  );
});

test("replaces only files that an earlier demo left as they are", async () => {
  const folder = folderWith({ "notes.txt": "mine" });
  await writeDemo(folder, { "data/prices.csv": "first" });
  await writeDemo(folder, { "data/prices.csv": "second" });
  expect(read(folder, "data/prices.csv")).toBe("second");
  write(folder, { "data/prices.csv": "edited" });
  await expect(writeDemo(folder, { "data/prices.csv": "third" })).rejects.toThrow(
    "has changed since the demo wrote it",
  );
  expect(read(folder, "data/prices.csv")).toBe("edited");
  rmSync(join(folder, "data/prices.csv"));
  await writeDemo(folder, { "data/prices.csv": "third" });
  expect(read(folder, "notes.txt")).toBe("mine");
});

test.each(["indexwright.json", "data/prices.parquet", "out/levels.csv"])(
  "keeps out of a folder with %s",
  async (path) => {
    const folder = folderWith({ [path]: "mine" });
    await expect(writeDemo(folder, { "indexwright.yaml": "" })).rejects.toThrow("the demo did not write it");
    expect(existsSync(join(folder, "indexwright.yaml"))).toBe(false);
  },
);

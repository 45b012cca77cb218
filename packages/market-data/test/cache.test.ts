import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { Cache, readDataset } from "../src/index.js";

let root, folder, cache;
beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "indexwright-cache-"));
  folder = join(root, "cache");
  cache = new Cache({ folder, version: "1" });
});
afterEach(() => rmSync(root, { recursive: true }));

const entries = () => readdirSync(folder).map((name) => join(folder, name));
const value = {
  text: "$array",
  codes: Int32Array.of(9, 1, -2).subarray(1),
  closes: Float64Array.of(0.1, NaN),
};

describe("the cache", () => {
  it("gives a value back under its own key and version only", () => {
    cache.set(["a"], value);
    expect(cache.get(["a"])).toEqual(value);
    expect([cache.get(["b"]), new Cache({ folder, version: "2" }).get(["a"])]).toEqual([
      undefined,
      undefined,
    ]);
  });

  it("misses whichever byte is changed, and wherever the entry is cut", () => {
    cache.set("a", value);
    const [path] = entries();
    const whole = readFileSync(path);
    fc.assert(
      fc.property(fc.nat(whole.length - 1), fc.integer({ min: 1, max: 255 }), (at, flip) => {
        for (const damaged of [whole.with(at, whole[at] ^ flip), whole.subarray(0, at)]) {
          writeFileSync(path, damaged);
          expect(cache.get("a")).toBeUndefined();
        }
      }),
      { numRuns: 300 },
    );
  });

  it("misses if an entry has taken another's place", () => {
    cache.set("a", 1);
    const [first] = entries();
    cache.set("b", 2);
    writeFileSync(
      entries().find((path) => path !== first),
      readFileSync(first),
    );
    expect([cache.get("a"), cache.get("b")]).toEqual([1, undefined]);
  });

  it("does without a folder that it cannot write", () => {
    writeFileSync(folder, "a file in the way");
    cache.set("a", 1);
    expect(cache.get("a")).toBeUndefined();
  });

  it("drops what has gone unused longest, and never a file that is not its own", () => {
    const small = new Cache({ folder, version: "1", maxBytes: 2500 });
    for (const key of ["a", "b"]) small.set(key, new Float64Array(100));
    writeFileSync(join(folder, "notes.txt"), "x".repeat(9000));
    for (const path of entries()) utimesSync(path, 1, 1);
    small.get("a");
    small.set("c", new Float64Array(100));
    expect(["a", "b", "c"].map((key) => small.get(key)?.length)).toEqual([100, undefined, 100]);
    expect(readdirSync(folder)).toContain("notes.txt");
  });
});

describe("a dataset that is read with a cache", () => {
  const prices = (date, close) =>
    `date,id,close\n${Array.from({ length: 1000 }, (_, at) => `${date},S${at},${close}\n`).join("")}`;
  const write = (text) => {
    mkdirSync(join(root, "data"), { recursive: true });
    writeFileSync(join(root, "data/prices.csv"), text);
    utimesSync(join(root, "data/prices.csv"), 1, 1);
  };
  const read = (options) => readDataset(join(root, "data"), { cache, ...options });

  it("is parsed once, and is the same as without", async () => {
    write(prices("2021-03-01", 5));
    const set = vi.spyOn(cache, "set");
    const uncached = await read({ cache: undefined });
    expect([await read(), await read()]).toEqual([uncached, uncached]);
    expect(set.mock.calls.filter(([[kind]]) => kind === "table")).toHaveLength(1);
    expect(statSync(entries()[0]).mode & 0o077).toBe(0);
  });

  it("follows a change that keeps the file's size and time", async () => {
    write(prices("2021-03-01", 5));
    await read();
    write(prices("2021-03-01", 6));
    expect((await read()).dataset.prices.columns.close.values[0]).toBe(6);
  });

  it("follows a change of the settings", async () => {
    write(prices("02/01/1970", 5));
    const firstDay = async (dates) =>
      (await read({ formats: { prices: { dates } } })).dataset.prices.columns.date.values[0];
    expect([await firstDay("day-first"), await firstDay("month-first")]).toEqual([1, 31]);
  });
});

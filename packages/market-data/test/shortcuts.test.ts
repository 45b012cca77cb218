import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { rowsOf, standardTables } from "@indexwright/core/host";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { PlainRows } from "../src/dataset/plain-rows.js";
import { TableBuilder } from "../src/dataset/table-builder.js";
import * as bytes from "../src/files/bytes.js";
import { Cache, readDataset } from "../src/index.js";

// Each shortcut of the reader has to give just what the long way gives.

let root, cache;
beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "indexwright-shortcuts-"));
  mkdirSync(join(root, "data/prices"), { recursive: true });
  cache = new Cache({ folder: join(root, "cache"), version: "1" });
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
  rmSync(root, { recursive: true });
});

const pathOf = (name) => join(root, "data/prices", name);
const read = (options) => readDataset(join(root, "data"), options);
const day = (date, close = 5.5, first = "S") =>
  `date,id,close\n${Array.from({ length: 1000 }, (_, at) => `${date},${first}${at},${close}\n`).join("")}`;

describe("plain rows", () => {
  const mostly = (usual, odd) =>
    fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...usual) }, fc.constantFrom(...odd));
  const row = fc.tuple(
    mostly(["2021-03-01", "2021-03-02", '"2021-03-03"'], ["", "date", "Total", "03/04/2021", " 2021-03-01"]),
    mostly(
      ["A", "AB", "ABCD", "ABCDE", '"ABCDF"'],
      ["", '"A,B"', '"A;B"', 'A"', '"A" ', "A,B", '"A\nB"', "Ä"],
    ),
    mostly(
      ["1.5", "12", "1.234", "", "-0.25"],
      ["1,5", '"1,234"', '"2.5"', "1.5x", ".5", "-", "1.2.3", "0.12345678901234567"],
    ),
    mostly(["x", ""], ['"x,y"', '""', '"x""y"', " x"]),
  );
  const line = fc.tuple(row, mostly([4], [0, 1, 3, 5]), mostly(["\n", "\r\n"], ["\r", "\n\n"]));

  it("are read as any other row is", async () => {
    let taken = 0;
    const { read: readRun } = PlainRows.prototype;
    const spy = vi.spyOn(PlainRows.prototype, "read");
    await fc.assert(
      fc.asyncProperty(
        fc.array(line, { maxLength: 60, size: "max" }),
        fc.constantFrom(",", ";", "\t"),
        async (lines, separator) => {
          const header = [["date", "id", "close", "remark"], 4, "\n"];
          const text = [header, ...lines].map(
            ([cells, width, end]) => [...cells, ""].slice(0, width).join(separator) + end,
          );
          writeFileSync(pathOf("all.csv"), text.join(""));
          spy.mockImplementation(() => undefined);
          const slowly = await read();
          spy.mockImplementation(function (run) {
            taken -= run.line;
            readRun.call(this, run);
            taken += run.line;
          });
          expect(await read()).toEqual(slowly);
        },
      ),
      { numRuns: 200, seed: 16 },
    );
    expect(taken).toBeGreaterThan(1000);
  });
});

describe("a plain cell", () => {
  it.each([3, 4, 7, 12, 15, 16, 20])(
    "of %d bytes is told from one that differs in any of them",
    async (size) => {
      const usual = "A".repeat(size);
      const others = Array.from(usual, (_, at) => `${usual.slice(0, at)}B${usual.slice(at + 1)}`);
      // Each comes where the rows before have led the reader to expect the usual one.
      const ids = [...others, `${usual}A`, usual.slice(1)].flatMap((id) => [id, usual, usual, usual, id]);
      const dateOf = (at) => new Date(Date.UTC(2021, 0, 1 + at)).toISOString().slice(0, 10);
      const lines = ids.map((id, at) => `${dateOf(at)},${id},${at + 1}\n`);
      writeFileSync(pathOf("all.csv"), `date,id,close\n${lines.join("")}`);
      const rows = rowsOf(standardTables.prices, (await read()).dataset.prices);
      expect(rows.sort((a, b) => a.close - b.close).map(({ id }) => id)).toEqual(ids);
    },
  );
});

describe("a folder that gains a file", () => {
  async function parsedAfter(change) {
    writeFileSync(pathOf("1.csv"), day("2021-03-01", "1.234"));
    writeFileSync(pathOf("2.csv"), day("2021-03-02"));
    await read({ cache });
    change();
    const begin = vi.spyOn(TableBuilder.prototype, "begin");
    const cached = await read({ cache });
    const parsed = begin.mock.calls.map(([{ file }]) => file.slice("prices/".length, -".csv".length));
    expect(cached).toEqual(await read());
    expect(await read({ cache })).toEqual(cached);
    return parsed.join("");
  }

  it.each([
    ["the next day", day("2021-03-03"), "3"],
    ["new securities", day("2021-03-03", 7, "A"), "3"],
    ["an earlier day", day("2021-02-26"), "3"],
    ["the same rows again", day("2021-03-02"), "3"],
    ["rows that contradict the old", day("2021-03-02", 6), "3123"],
    ["ids in another spelling", day("2021-03-03", 7, "s"), "3123"],
    ["a decimal comma, which bears on the old files", day("2021-03-03", '"5,5"'), "3123"],
    ["dates that the old files might settle", day("13/03/2021"), "3123"],
    ["one more column", "date,id,close,volume\n2021-03-03,S1,5,100\n", "3123"],
  ])("is read as a whole would be, with %s", async (_, text, parsed) => {
    expect(await parsedAfter(() => writeFileSync(pathOf("3.csv"), text))).toBe(parsed);
  });

  it("is read afresh if an old file has changed too", async () => {
    const change = () =>
      ["2.csv", "3.csv"].forEach((name, at) => writeFileSync(pathOf(name), day(`2021-03-0${at + 2}`, 8)));
    expect(await parsedAfter(change)).toBe("123");
  });
});

describe("a long history that gains a day each evening", () => {
  const dateOf = (nth) => new Date(Date.UTC(2021, 0, 1 + nth)).toISOString().slice(0, 10);
  const rowsOn = (nth) => Array.from({ length: 20 }, (_, at) => `${dateOf(nth)},S${at},${nth + at + 1}\n`);
  const write = (name, days) =>
    writeFileSync(pathOf(name), `date,id,close\n${days.flatMap(rowsOn).join("")}`);
  const entries = () => readdirSync(join(root, "cache")).map((name) => join(root, "cache", name));
  /** The closes of the history alone take 16,000 bytes. */
  const wholeTables = () => entries().filter((path) => statSync(path).size > 16_000);

  beforeEach(async () => {
    write("000.csv", [...Array(100).keys()]);
    await read({ cache });
  });

  async function evening(nth) {
    write(`${nth}.csv`, [nth]);
    const begin = vi.spyOn(TableBuilder.prototype, "begin").mockClear();
    const [first, again] = [await read({ cache }), await read({ cache })];
    const parsed = begin.mock.calls.length;
    const expected = await read();
    expect([first, again]).toEqual([expected, expected]);
    return parsed;
  }

  it("parses that day alone, and is stored whole only once it has grown by a thirty-second", async () => {
    const stored = [];
    for (let nth = 100; nth < 109; nth++) {
      expect(await evening(nth)).toBe(1);
      stored.push(wholeTables().length);
    }
    expect(stored).toEqual([1, 1, 1, 2, 2, 2, 2, 3, 3]);
  });

  it("is parsed again if the history has left the cache", async () => {
    await evening(100);
    rmSync(wholeTables()[0]);
    expect([await evening(101), await evening(102)]).toEqual([3, 1]);
  });
});

describe("trusting a file's times", () => {
  const write = (close) => {
    writeFileSync(pathOf("1.csv"), day("2021-03-01", close));
    utimesSync(pathOf("1.csv"), 1, 1);
  };
  const aMinuteLater = () => vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 60_000 });
  async function hashesOf(options) {
    const hash = vi.spyOn(bytes, "sha256Of").mockClear();
    const found = await read({ cache, ...options });
    const count = hash.mock.calls.length;
    expect(found).toEqual(await read());
    return count;
  }

  it("saves the hash only where it is asked for, and once the file has settled", async () => {
    write(5);
    expect([await hashesOf({ trustTimes: true }), await hashesOf({ trustTimes: true })]).toEqual([1, 1]);
    aMinuteLater();
    expect([await hashesOf({ trustTimes: true }), await hashesOf({ trustTimes: true })]).toEqual([1, 0]);
    expect(await hashesOf({})).toBe(1);
  });

  it("sees a change that keeps the size, the inode and the time of modification", async () => {
    write(5);
    aMinuteLater();
    await read({ cache, trustTimes: true });
    await new Promise((resolve) => setTimeout(resolve, 20));
    write(6);
    expect(await hashesOf({ trustTimes: true })).toBe(1);
  });

  it("hashes what it has to parse", async () => {
    write(5);
    aMinuteLater();
    await read({ cache, trustTimes: true });
    expect(await hashesOf({ trustTimes: true, formats: { prices: { decimal: "point" } } })).toBe(1);
  });
});

import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Spool } from "../src/run/spool.js";

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "spool-"));
  vi.stubEnv("TMPDIR", folder);
});
afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true, force: true });
});

test("bytes come back in any order, from memory or from a file that has no name", () => {
  const spool = new Spool(5);
  const texts = ["one", "three", "", "2", "a longer one"];
  const spooled = texts.map((text) => spool.put(Buffer.from(text)));
  expect(String(spooled[1]())).toBe("three");
  spooled.push(spool.put(Buffer.from("after a read")));
  expect(spooled.toReversed().map((read) => String(read()))).toEqual([...texts, "after a read"].reverse());
  expect(readdirSync(folder)).toEqual([]);
  spool.close();
});

test("only what does not fit in memory needs a temporary folder", () => {
  rmSync(folder, { recursive: true });
  const spool = new Spool(5);
  expect(String(spool.put(Buffer.from("one"))())).toBe("one");
  expect(() => spool.put(Buffer.from("three"))).toThrow(/cannot be kept in a temporary file[^]*TMPDIR/);
});

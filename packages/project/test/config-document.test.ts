import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { parseConfig } from "../src/config/document.js";
import { readConfigText } from "../src/config/file.js";

const parse = (text: string) => parseConfig(text, "c.yaml").value;

function decode(content: string | Uint8Array) {
  const folder = mkdtempSync(join(tmpdir(), "indexwright-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "c"), content);
  return readConfigText(join(folder, "c"));
}

describe("values", () => {
  test("ids, dates and exact figures stay text, and numbers stay numbers", () => {
    const text = `%YAML 1.1
---
to: 2021-04-21
data: 2021
indices:
  - id: 7203
    params: { ids: [0005, 0x10, NO], cap: 0.10, count: 40, least: 1e9 }
    openingState: { divisor: 1000000000.12345678 }`;
    expect(parse(text)).toEqual({
      to: "2021-04-21",
      data: "2021",
      indices: [
        {
          id: "7203",
          params: { ids: ["0005", "0x10", "NO"], cap: 0.1, count: 40, least: 1e9 },
          openingState: { divisor: "1000000000.12345678" },
        },
      ],
    });
  });

  test("JSON is read, also when it is indented with tabs", () => {
    const value = { indices: [{ plugin: "@a/b", params: { months: [2, 5] } }] };
    expect(parse(JSON.stringify(value, undefined, "\t"))).toEqual(value);
  });

  test("aliases and merge keys share settings", () => {
    expect(parse("a: &base { x: 1, y: 2 }\nb: { <<: *base, y: 3 }")).toEqual({
      a: { x: 1, y: 2 },
      b: { x: 1, y: 3 },
    });
  });

  test.each([
    ["to: 2021-01-04\nto: 2021-01-05", 'c.yaml line 2: The key "to" is given twice.'],
    ["indices:\n  - plugin: @a/b", /c.yaml line 2: .*@.* Put the value in quotes/],
    ['{\n"a": [1,\n}', /c.yaml line 3/],
    ["a: *nothing", /Unresolved alias/],
    ["a: !!js/function x", /line 1: Unresolved tag/],
  ])("%j is refused", (text, message) => expect(() => parse(text)).toThrow(message));
});

describe("limits", () => {
  const nested = (depth: number) => "[".repeat(depth) + "1" + "]".repeat(depth);

  test("nesting", () => {
    expect(parse(nested(32))).toBeInstanceOf(Array);
    for (const text of [nested(33), nested(20_000), "&a [*a]"]) {
      expect(() => parse(text)).toThrow("nested more than 32 levels");
    }
  });

  test("aliases", () => {
    expect(parse(`[&a { x: 1 }${", *a".repeat(500)}]`)).toHaveLength(501);
    const layers = Array.from(
      { length: 9 },
      (_, at) => `l${at + 1}: &l${at + 1} [${Array(9).fill(`*l${at}`)}]`,
    );
    expect(() => parse(["l0: &l0 [x]", ...layers].join("\n"))).toThrow("more than 1000 times");
    expect(() => parse(`[&a [${Array(2000).fill(1)}]${", *a".repeat(600)}]`)).toThrow(
      "more than 1000000 values",
    );
  });

  test("size", async () => {
    await expect(decode("#".repeat(1_000_000))).resolves.toHaveLength(1_000_000);
    await expect(decode("#".repeat(1_000_001))).rejects.toThrow("larger than 1000000 bytes");
  });
});

describe("encodings", () => {
  const text = "data: Données\nout: 出力\n";

  test.each([
    ["UTF-8 with a byte-order mark and CRLF", Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["UTF-16 without a mark", Buffer.from(text, "utf16le")],
  ])("%s", async (_, bytes) => expect(await decode(bytes)).toBe(text));

  test("no-break spaces count as indentation and gaps, and stay within a value", async () => {
    expect(parse(await decode("a:\n\u00a0\u00a0b:\u00a0c\u00a0d"))).toEqual({ a: { b: "c\u00a0d" } });
  });

  test("a legacy code page is refused, except in a comment", async () => {
    await expect(decode(Buffer.from("out: x\ndata: Données", "latin1"))).rejects.toThrow(
      /line 2: It is not UTF-8/,
    );
    expect(parse(await decode(Buffer.from("data: x # Données", "latin1")))).toEqual({ data: "x" });
  });
});

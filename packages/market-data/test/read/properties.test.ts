import { column, defineTable, formatDay, z } from "@indexwright/core";
import { csvText } from "../../src/index.js";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Scanner } from "../../src/files/csv/scanner.js";
import { parquetOfRows, xlsxOf } from "./binary-files.js";
import { DATES, ENCODINGS, fileIn, HEADERS, settingsOf } from "./dialects.js";
import { lines, read, readPrices } from "./support.js";

const ratings = defineTable(
  "ratings",
  z.object({
    id: z.string(),
    date: column.day,
    score: z.number(),
    weight: z.number().optional(),
    listed: z.boolean().optional(),
    outlook: z.enum(["stable", "under_review"]).optional(),
    remark: z.string().optional(),
  }),
  { key: ["id", "date"], datedBy: "date" },
);
const options = (format) => ({ pluginTables: [ratings], formats: { ratings: format } });

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const decimals = fc
  .tuple(fc.oneof(fc.integer({ min: -9999, max: 99999 }), fc.integer()), fc.nat(5))
  .map(([digits, places]) => Number(`${digits}e-${places}`));

function rowsIn(encoding) {
  const foreign = {
    shift_jis: ["トヨタ自動車", "表示 ソフト"],
    "windows-1252": ["Société Générale", "Müller’s €"],
  };
  const remarks = [
    'a "b", c; d',
    "two\nlines",
    "x\ty|z",
    ...(foreign[encoding] ?? Object.values(foreign).flat()),
  ];
  const row = fc.record({
    id: fc.constantFrom("0005", "7203", "NA", "TRUE", "1E5", "BRK.B", "TOTAL", "VOD LN Equity"),
    date: fc.integer({ min: 10000, max: 22000 }).map(formatDay),
    score: decimals,
    weight: maybe(decimals),
    listed: maybe(fc.boolean()),
    outlook: maybe(fc.constantFrom("stable", "under_review")),
    remark: maybe(fc.constantFrom(...remarks)),
  });
  const keyOf = ({ id, date }) => `${id} ${date}`;
  return fc
    .uniqueArray(row, { selector: keyOf, minLength: 1, maxLength: 12 })
    .map((rows) => rows.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1)));
}

const switches = [
  "quoteAll",
  "spaces",
  "trailing",
  "blankRows",
  "title",
  "footer",
  "unterminated",
  "gzip",
  "percent",
];
const tables = fc
  .record({
    separator: fc.constantFrom(",", ";", "\t", "|"),
    lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
    encoding: fc.constantFrom(...ENCODINGS),
    dates: fc.constantFrom(...Object.keys(DATES)),
    headers: fc.constantFrom(...Object.keys(HEADERS)),
    decimal: fc.constantFrom(".", ","),
    thousands: fc.constantFrom("", "other", " ", "'"),
    missing: fc.constantFrom("", "N/A", "null", "#VALUE!"),
    truths: fc.constantFrom(["FALSE", "TRUE"], ["no", "yes"], ["N", "Y"], ["0", "1"]),
    ...Object.fromEntries(switches.map((name) => [name, fc.boolean()])),
  })
  .chain((dialect) => fc.tuple(fc.constant(dialect), rowsIn(dialect.encoding)));

const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === "error");

describe("a random table in a random dialect", () => {
  it("reads back the same, given its settings", async () => {
    const property = fc.asyncProperty(tables, async ([dialect, rows]) => {
      const result = await read(
        { "ratings.csv": fileIn(dialect, ratings.columns, rows) },
        options(settingsOf(dialect)),
      );
      expect(errorsOf(result)).toEqual([]);
      expect(result.rows).toEqual(rows);
    });
    await fc.assert(property, { numRuns: 200 });
  });

  it("reads back the same with no settings, or is called ambiguous", async () => {
    // With thousands points and no semicolons, 1.234 is also what a clean file holds.
    const tellable = tables.filter(
      ([each]) => each.decimal === "." || each.thousands !== "other" || each.separator === ";",
    );
    const property = fc.asyncProperty(tellable, async ([dialect, rows]) => {
      const result = await read({ "ratings.csv": fileIn(dialect, ratings.columns, rows) }, options());
      for (const { code } of errorsOf(result)) expect(code).toMatch(/^ambiguous-(dates|numbers)$/);
      if (errorsOf(result).length === 0) expect(result.rows).toEqual(rows);
    });
    await fc.assert(property, { numRuns: 200 });
  });
});

it("reads a number as the double that Number() gives", async () => {
  const digits = (most) => fc.stringMatching(new RegExp(`^[0-9]{1,${most}}$`));
  const numbers = fc
    .sample(fc.tuple(fc.constantFrom("", "-"), digits(18), digits(24)), 5000)
    .map(([a, b, c]) => `${a}${b}.${c}`);
  const rows = numbers.map((score, day) => `A,${formatDay(day)},${score}`);
  const result = await read({ "ratings.csv": lines("id,date,score", ...rows) }, options());
  expect(result.column("score")).toEqual(numbers.map(Number));
});

it("reads back the text that csvText guards", async () => {
  const formulas = fc.tuple(fc.constantFrom("=", "+", "-", "@", "\t", "\r", "'=", "''-", " ="), fc.string());
  const remarks = fc.sample(formulas, 500).map((parts) => parts.join(""));
  const rows = remarks.map((remark, day) => ["A", formatDay(day), -1.5, remark]);
  const result = await read({ "ratings.csv": csvText(["id", "date", "score", "remark"], rows) }, options());
  expect(result.column("remark")).toEqual(remarks);
  expect(new Set(result.column("score"))).toEqual(new Set([-1.5]));
});

it("finds the same rows wherever a file is cut into pieces", () => {
  const scan = (pieces) => {
    const scanner = new Scanner(",");
    const rows = [];
    try {
      for (const piece of [...pieces, undefined]) {
        if (piece === undefined) scanner.end();
        else scanner.add(Buffer.from(piece));
        while (scanner.next())
          rows.push([scanner.line, ...Array.from({ length: scanner.width }, (_, at) => scanner.cell(at))]);
      }
    } catch (error) {
      rows.push(error.fault);
    }
    return rows;
  };
  const pieces = fc.array(fc.string({ unit: fc.constantFrom(...'ab,,"" \n\r'), maxLength: 5 }), {
    maxLength: 8,
  });
  fc.assert(
    fc.property(pieces, (each) => void expect(scan(each)).toEqual(scan([each.join("")]))),
    { numRuns: 3000 },
  );
});

describe("damaged bytes", () => {
  const damage = fc.record({
    changes: fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }),
    cut: maybe(fc.nat()),
  });
  const damaged = (bytes, { changes, cut }) => {
    const copy = Buffer.from(bytes);
    for (const [at, byte] of changes) copy[at % copy.length] = byte;
    return cut === undefined ? copy : copy.subarray(0, cut % copy.length);
  };
  const expectClear = ({ findings }) => {
    for (const finding of findings) {
      expect(finding).toMatchObject({
        file: expect.stringMatching(/^(ratings|prices)\./),
        message: expect.stringMatching(/^[^\n]+\.$/),
      });
      expect(finding.remedy).not.toBe("");
    }
  };
  const [rows] = fc.sample(
    rowsIn("utf-8").filter(({ length }) => length > 8),
    1,
  );

  it("in text never crash the reader", async () => {
    const property = fc.asyncProperty(tables, damage, async ([dialect, table], how) => {
      expectClear(
        await read({ "ratings.csv": damaged(fileIn(dialect, ratings.columns, table), how) }, options()),
      );
    });
    await fc.assert(property, { numRuns: 200 });
  });

  it.each([
    ["csv.gz", () => fileIn({ gzip: true }, ratings.columns, rows)],
    ["xlsx", () => xlsxOf({ Sheet1: [Object.keys(rows[0]), ...rows.map(Object.values)] })],
  ])("in %s give an error, or change nothing", async (extension, write) => {
    const bytes = write();
    const property = fc.asyncProperty(damage, async (how) => {
      const result = await read({ [`ratings.${extension}`]: damaged(bytes, how) }, options());
      expectClear(result);
      if (errorsOf(result).length === 0) expect(result.rows).toEqual(rows);
    });
    await fc.assert(property, { numRuns: 200 });
  });

  it("in Parquet never crash the reader", async () => {
    const bytes = await parquetOfRows({ id: "VARCHAR", date: "DATE", score: "DOUBLE" }, rows);
    const property = fc.asyncProperty(damage, async (how) => {
      expectClear(await read({ "ratings.parquet": damaged(bytes, how) }, options()));
    });
    await fc.assert(property, { numRuns: 30 });
  });

  it("that are not a table at all give an error", async () => {
    const property = fc.asyncProperty(fc.uint8Array({ maxLength: 300, size: "max" }), async (bytes) => {
      expect(errorsOf(await readPrices(bytes))).toHaveLength(1);
    });
    await fc.assert(property, { numRuns: 200 });
  });
});

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { mergeTables } from "../../src/tables/merge.js";
import { asHeld, isRamps } from "../../src/tables/packed.js";
import { prepareTable } from "../../src/tables/prepare.js";
import { standardTables } from "../../src/tables/standard.js";
import { placeOf, rowsOf, runsOf } from "../../src/tables/table.js";

const { prices } = standardTables;

function prepared(file, rows) {
  const dictionary = [...new Set(rows.map(({ id }) => id))];
  const columns = {
    date: { type: "day", values: Int32Array.from(rows, ({ date }) => date) },
    id: { type: "text", values: Int32Array.from(rows, ({ id }) => dictionary.indexOf(id)), dictionary },
    close: { type: "number", values: Float64Array.from(rows, ({ close }) => close) },
  };
  const source = { files: [file], row: Int32Array.from(rows, (_, at) => at + 2) };
  return prepareTable(prices, { length: rows.length, columns, source }).table;
}

/** Each row with its place. */
const contentOf = (table) =>
  rowsOf(prices, table).map((row, at) => {
    const { file, row: line, id } = placeOf(prices, table, at);
    return `${row.id} ${row.date} ${row.close}: ${id} in ${file} row ${line}`;
  });

/** The same the plain way: of equal rows the first counts. */
function expectedOf(files) {
  const lines = Object.entries(files).flatMap(([file, rows]) =>
    rows.map((row, at) => ({ ...row, place: `${row.id} in ${file} row ${at + 2}` })),
  );
  return lines
    .sort((a, b) => a.id.localeCompare(b.id) || a.date - b.date)
    .filter(({ id, date }, at) => id !== lines[at - 1]?.id || date !== lines[at - 1].date)
    .map(({ id, date, close, place }) => `${id} ${date} ${close}: ${place}`);
}

const rowOf = (id, date) => ({ id, date: 18_000 + date, close: id.charCodeAt(0) + date / 1000 });
const history = (id, from, length) => Array.from({ length }, (_, at) => rowOf(id, from + at));
const run = fc.tuple(fc.constantFrom(..."ABCDEF"), fc.constantFrom(0, 70, 150), fc.constantFrom(1, 70, 200));
const LAYOUTS = [
  (rows) => rows,
  (rows) => rows.toSorted((a, b) => a.date - b.date),
  (rows) => rows.toReversed(),
];
const file = fc
  .tuple(fc.array(run, { minLength: 1, maxLength: 5 }), fc.constantFrom(...LAYOUTS))
  .map(([runs, layout]) => layout(runs.flatMap((each) => history(...each))));

/** As a reactive store wraps it. */
const wrapped = (part) =>
  new Proxy(part, {
    get(target, key, receiver) {
      const value = Reflect.get(target, key, receiver);
      return value?.constructor === Object ? wrapped(value) : value;
    },
  });

describe("a prepared table", () => {
  const large = () => prepared("a.csv", [...history("B", 0, 100), ...history("A", 0, 100)]);

  it("has its rows in order and each one's place, however the file had them", () => {
    fc.assert(
      fc.property(file, (a) => {
        expect(contentOf(prepared("a", a))).toEqual(expectedOf({ a }));
      }),
    );
  });

  it("needs no array of ids or row numbers to give its runs and places", () => {
    const table = large();
    expect([...runsOf(table.columns.id, 50, 120)]).toEqual([
      ["A", 50, 100],
      ["B", 100, 120],
    ]);
    expect(placeOf(prices, table, 101)).toEqual({ file: "a.csv", row: 3, id: "B", day: 18_001 });
    expect([asHeld(table.columns.id).values, asHeld(table.source).row].map(isRamps)).toEqual([true, true]);
  });

  it.each([
    ["cloned", structuredClone],
    ["spread", (part) => ({ ...part })],
    ["frozen", Object.freeze],
    ["wrapped", wrapped],
  ])("has arrays for a program, even when it is %s", (_, treat) => {
    const { columns, source } = large();
    expect(treat(columns.id).values).toEqual(new Int32Array(200).fill(1, 100));
    expect([...treat(source).row.subarray(99, 101)]).toEqual([201, 2]);
  });

  it("goes by the values that a program gives a column", () => {
    const [values, { id }] = [new Int32Array(200), large().columns];
    const derived = Object.create(id, { values: { value: values } });
    expect([...runsOf(derived)]).toEqual([["A", 0, 200]]);
    expect([...runsOf(Object.assign(id, { values }))]).toEqual([["A", 0, 200]]);
  });

  it("has no place for a row that it lacks", () => {
    expect([-1, 200].map((at) => placeOf(prices, large(), at))).toEqual([
      { file: "a.csv" },
      { file: "a.csv" },
    ]);
  });
});

describe("merging", () => {
  it("gives what all the files would together", () => {
    fc.assert(
      fc.property(file, file, file, (a, b, c) => {
        const later = prepared("b", b);
        const merged = mergeTables(prices, mergeTables(prices, prepared("a", a), later), prepared("c", c));
        expect([...runsOf(merged.columns.id)].map(([id]) => id)).toEqual(merged.columns.id.dictionary);
        expect(contentOf(merged)).toEqual(expectedOf({ a, b, c }));
        expect(contentOf(later)).toEqual(expectedOf({ b }));
      }),
    );
  });

  it("is refused if a row contradicts an earlier one", () => {
    const other = prepared("b", [{ ...rowOf("A", 5), close: 1 }]);
    expect(mergeTables(prices, prepared("a", history("A", 0, 100)), other)).toBeUndefined();
  });
});

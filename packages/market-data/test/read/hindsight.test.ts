import { standardTables } from "@indexwright/core/host";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { lines, read, readPrices } from "./support.js";

const pick = fc.constantFrom;
const id = pick("ACME", "acme", "Acme.", "NA", "0005", "5");
const currency = pick("GBP", "GBp", "gbp", "GBX", "usd");

/** The cells of each table in rival spellings, but for its date. */
const CELLS = {
  securities: () => ({ id, exchange: pick("XLON", "xlon"), currency, country: pick("GB", "NA", "no") }),
  prices: (number) => ({ id, close: number, volume: number }),
  actions: (number) => ({
    id,
    type: pick("Dividend", "Final Dividend", "interim dividend", "Return of Capital", "SPLIT"),
    amount: number,
    ratio: fc.oneof(number, pick("3-for-2")),
    qualifier: pick("", "Final", "interim"),
  }),
  fx: (number) => ({ base: pick("EUR", "eur"), quote: currency, spot: number, unit: pick("", "100") }),
  rates: (number) => ({ name: pick("SOFR", "sofr"), rate: fc.oneof(number, pick("1.250%", "0,015")) }),
  withholding: () => ({ country: pick("GB", "gb", "NA"), rate: pick("15%", "0.150", "0,150", "1.000") }),
  facts: (number) => ({
    id,
    field: pick("china_a", "China A"),
    value: fc.oneof(number, pick("Y", "no", "TRUE", "Asia", "ASIA", "007", "")),
  }),
  members: () => ({ list: pick("world", "World"), id }),
  decisions: (number) => ({
    index: pick("X", "x"),
    type: pick("remove", "Set Price"),
    id,
    price: number,
    reason: pick("Why"),
    approved_by: pick("Who"),
  }),
  calendars: () => ({ exchange: pick("XLON", "xlon"), status: pick("closed", "Early Close") }),
  levels: (number) => ({ series: id, level: number }),
};

const NUMBERS = ["7", "1.250", "1,250", "12.5", "12,5", "1,250.5", "1.250,5"];
// With dots, a later date may show that the month comes first. That is a warning, which dates.test.ts covers.
const DATES = ["Y-03-04", "03/04/Y", "25/04/Y", "04/25/Y", "03.04.Y", "25.04.Y", "4 Mar Y"];

/** One hand writes the rows of 2020 and another those of 2021, each with a few spellings. */
function rowsOfYear(name, year) {
  const few = (all) => fc.subarray(all, { minLength: 1, maxLength: 2 });
  return fc.tuple(few(NUMBERS), few(DATES)).chain(([numbers, dates]) => {
    const date = pick(...dates.map((form) => form.replace("Y", year)));
    const row = fc.record({ [standardTables[name].datedBy]: date, ...CELLS[name](pick(...numbers)) });
    return fc.array(row, { minLength: 1, maxLength: 3 });
  });
}

function fileOf(rows, separator) {
  const line = (cells) => cells.map((cell) => `"${cell}"`).join(separator);
  return lines(line(Object.keys(rows[0])), ...rows.map((row) => line(Object.values(row))));
}

const isRefused = ({ findings }) => findings.some(({ severity }) => severity === "error");

describe("rows of a later date", () => {
  it.each(Object.keys(standardTables))(
    "leave the earlier rows of %s as they were, or are refused",
    async (name) => {
      let compared = 0;
      const places = pick("below", "above", "apart");
      const cases = [rowsOfYear(name, "2020"), rowsOfYear(name, "2021"), pick(",", ";", "\t"), places];
      const property = fc.asyncProperty(...cases, async (early, late, separator, place) => {
        const before = await read({ [`${name}/a.csv`]: fileOf(early, separator) });
        if (isRefused(before)) return;
        const files = { below: [[...early, ...late]], above: [[...late, ...early]], apart: [early, late] }[
          place
        ];
        const after = await read(
          Object.fromEntries(files.map((rows, at) => [`${name}/${at}.csv`, fileOf(rows, separator)])),
        );
        if (isRefused(after)) return;
        // The one exception, as above.
        if (after.findings.some(({ code }) => code === "assumed-month-first")) return;
        compared++;
        expect(after.rows.filter((row) => row[standardTables[name].datedBy] < "2021")).toEqual(before.rows);
      });
      await fc.assert(property, { seed: 11, numRuns: 100 });
      expect(compared).toBeGreaterThan(5);
    },
  );

  it("cannot turn 1.250 into 1250, unless the setting does", async () => {
    const file = lines("date,id,close", "2021-05-03,K,1.250", '2021-05-04,K,"12,5"');
    expect((await readPrices(file)).found).toEqual(["ambiguous-numbers prices.csv 2"]);
    expect((await readPrices(file, { decimal: "comma" })).column("close")).toEqual([1250, 12.5]);
  });

  it.each([
    [";", ["2021-05-03,K,1.250,7", "2021-05-04,K,12_5,7"]],
    ["\t", ["2021-05-03,K,1.250,7", "2021-05-03,L,12_5,7"]],
    ["\t", ["2021-05-03,K,1.250,7_5", "2021-05-04,K,12_5,7"]],
  ])("are not needed to read 1.250 as 1250 in a file with %j and %j", async (separator, rows) => {
    const file = lines("date,id,close,volume", ...rows).replaceAll(",", separator);
    const { column, found } = await readPrices(file.replaceAll("_", ","));
    expect([column("close"), found]).toEqual([[1250, 12.5], []]);
  });

  it.each([
    ["NO", "YES", "false"],
    ["NA", "7", undefined],
  ])("are reported where they show that %s is no text", async (early, late, expected) => {
    const facts = (date) => lines("date,id,field,value", `2021-05-03,K,x,${early}`, `${date},L,x,${late}`);
    const later = await read({ "facts.csv": facts("2021-05-04") });
    expect([later.column("value")[0], later.found]).toEqual([expected, ["mixed-values facts.csv 2"]]);
    expect((await read({ "facts.csv": facts("2021-05-03") })).found).toEqual([]);
  });

  it("cannot turn a truth value into text", async () => {
    const rows = ["2021-05-03,K,listed,Y", "2021-05-04,K,listed,pending"];
    const { column, found } = await read({ "facts.csv": lines("date,id,field,value", ...rows) });
    expect([column("value"), found]).toEqual([["true", "pending"], ["mixed-values facts.csv 2"]]);
  });
});

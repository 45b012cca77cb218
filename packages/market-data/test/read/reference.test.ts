import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { column, defineTable, z } from "@indexwright/core";
import { describe, expect, it } from "vitest";
import { read } from "./support.js";

const reference = process.env.INDEXWRIGHT_REFERENCE;
const folder = join(reference ?? "", "data/vendor-files/other");

function readAs(file, cells, columns) {
  const table = defineTable("table", z.object({ id: z.string(), ...cells }), {
    key: ["id"],
    clash: () => false,
  });
  const files = { [`table.${file.split(".")[1]}`]: readFileSync(join(folder, file)) };
  return read(files, { pluginTables: [table], formats: { table: { columns } } });
}

/** The file's rows by a plain split, which is enough for these files once their dialect is known. */
const split = (file, encoding, separator) =>
  new TextDecoder(encoding)
    .decode(readFileSync(join(folder, file)))
    .trim()
    .split(/\r?\n/)
    .slice(1, -1)
    .map((line) => line.replaceAll('"', "").split(separator));

describe.skipIf(!reference || !existsSync(folder))("real tables as their vendors issue them", () => {
  it("reads Shift_JIS with a footer", async () => {
    const file = "shift-jis-with-footer.csv";
    const cells = { date: column.day, name: z.string(), factor: z.number() };
    const { rows, found } = await readAs(file, cells, { name: "銘柄名", factor: "株価換算係数" });
    const expected = split(file, "shift_jis", ",").map(([date, id, name, factor]) => ({
      id,
      date: date.replaceAll("/", "-"),
      name,
      factor: Number(factor),
    }));
    expect(rows).toEqual(expected.sort((a, b) => (a.id < b.id ? -1 : 1)));
    expect(found).toEqual([`footer-skipped table.csv ${expected.length + 2}`]);
  });

  it("reads semicolons and decimal commas", async () => {
    const file = "semicolons-decimal-commas.csv";
    const { rows, found } = await readAs(file, { esg_score_01_01_2021: z.number().optional() });
    const expected = split(file, "utf-8", ";").map(
      (cells) => `${cells[2]} ${Number(cells[8].replace(",", "."))}`,
    );
    expect(new Set(rows.map((row) => `${row.id} ${row.esg_score_01_01_2021 ?? NaN}`))).toEqual(
      new Set(expected),
    );
    expect(found).toEqual([]);
  });

  it("reads a workbook", async () => {
    const cells = { employees: z.number().optional(), csr_sustainability_committee: z.boolean().optional() };
    const { rows, found } = await readAs("fundamentals.xlsx", cells);
    expect(rows).toHaveLength(600);
    expect(rows.some((row) => row.employees > 1000 && row.csr_sustainability_committee)).toBe(true);
    expect(found).toEqual([]);
  });
});

import { column, datasetFromRows, defineTable, z } from "@indexwright/core";
import { standardTables } from "@indexwright/core/host";
import { readDataset } from "../../src/index.js";
import { demoMarket } from "@indexwright/testkit";
import { expect, it } from "vitest";
import { parquetOfRows, xlsxOf } from "./binary-files.js";
import { fileIn } from "./dialects.js";
import { folderOf } from "./support.js";

const dated = (name, cells, key) =>
  defineTable(name, z.object({ date: column.day, id: z.string(), ...cells }), { key, datedBy: "date" });
const pluginTables = [
  { ...dated("buybacks", { shares: z.number() }, ["id", "date"]), clash: () => false },
  dated("relevance", { category: z.string(), rank: z.number() }, ["category", "date", "id"]),
  dated("documents", { text: z.string() }, ["id", "date"]),
];
const { tables } = demoMarket({ size: 30, start: "2020-01-06", to: "2020-12-30" });
const schemas = [...Object.values(standardTables), ...pluginTables].filter(({ name }) => tables[name]);
const columnsOf = ({ name, columns }) =>
  columns.filter((each) => !each.optional || tables[name].some((row) => each.name in row));

/** Each prepared column, in a form that is quick to compare. */
const contents = (dataset) =>
  Object.entries(dataset).flatMap(([table, { columns }]) =>
    Object.entries(columns).map(([name, { values, dictionary }]) => [
      `${table}.${name}`,
      values.join(),
      dictionary,
    ]),
  );
const expected = contents(datasetFromRows(tables, pluginTables));

async function expectDemo(write, formats, warning) {
  const files = {};
  for (const schema of schemas)
    Object.assign(files, await write(schema.name, columnsOf(schema), tables[schema.name]));
  const { dataset, findings } = await readDataset(folderOf(files), { pluginTables, formats });
  expect(findings.filter(({ code }) => code !== "footer-skipped" && code !== warning)).toEqual([]);
  if (warning)
    expect(findings).toContainEqual(expect.objectContaining({ code: warning, severity: "warning" }));
  expect(contents(dataset)).toEqual(expected);
}

it.each([
  ["clean CSV", "csv", {}],
  ["gzip", "csv.gz", { gzip: true }],
  [
    "TSV with gzip and old Mac line ends",
    "tsv.gz",
    { separator: "\t", gzip: true, lineEnd: "\r", dates: "compact" },
  ],
  [
    "Excel's Unicode text",
    "tsv",
    { separator: "\t", encoding: "utf-16le", lineEnd: "\r\n", dates: "serial", truths: ["FALSE", "TRUE"] },
  ],
  [
    "a German export",
    "csv",
    {
      separator: ";",
      decimal: ",",
      thousands: "other",
      dates: "day-first",
      encoding: "windows-1252",
      trailing: true,
    },
  ],
  [
    "an American export",
    "CSV",
    {
      thousands: "other",
      percent: true,
      dates: "month-first",
      encoding: "bom",
      headers: "words",
      missing: "N/A",
      warning: "amount-in-percent",
    },
  ],
  [
    "a Japanese export",
    "csv",
    {
      encoding: "shift_jis",
      dates: "slashes",
      quoteAll: true,
      footer: true,
      missing: "#VALUE!",
      warning: "failed-formula",
    },
  ],
  [
    "a report",
    "csv",
    {
      title: true,
      footer: true,
      blankRows: true,
      spaces: true,
      dates: "named",
      headers: "capitals",
      truths: ["No", "Yes"],
    },
  ],
  ["a vendor's feed", "csv", { headers: "synonyms", dates: "tokyo", missing: "null", unterminated: true }],
])("reads the demo's tables from %s", async (_, extension, dialect) => {
  // The few dates of the small tables do not show their order.
  const small = dialect.dates?.endsWith("-first")
    ? schemas.filter(({ name }) => tables[name].length < 500)
    : [];
  const formats = Object.fromEntries(small.map(({ name }) => [name, { dates: dialect.dates }]));
  await expectDemo(
    (name, columns, rows) => ({ [`${name}.${extension}`]: fileIn(dialect, columns, rows) }),
    formats,
    dialect.warning,
  );
});

it("reads the demo's tables from workbooks", async () => {
  await expectDemo((name, columns, rows) => {
    const cells = (row) =>
      columns.map(({ name, kind }) => (kind === "day" && row[name] ? new Date(row[name]) : row[name]));
    return { [`${name}.xlsx`]: xlsxOf({ Sheet1: [columns.map((each) => each.name), ...rows.map(cells)] }) };
  });
});

it("reads the demo's tables from Parquet", async () => {
  const TYPES = { day: "DATE", number: "DOUBLE", boolean: "BOOLEAN", text: "VARCHAR", value: "VARCHAR" };
  await expectDemo(async (name, columns, rows) => {
    const types = Object.fromEntries(columns.map((each) => [each.name, TYPES[each.kind]]));
    return { [`${name}.parquet`]: await parquetOfRows(types, rows) };
  });
});

it("reads the demo's tables from folders of unlike files", async () => {
  await expectDemo((name, columns, rows) => ({
    [`${name}/b.csv`]: fileIn({}, columns, rows.slice(0, rows.length / 2 + 1)),
    [`${name}/older/a.tsv.gz`]: fileIn(
      { separator: "\t", gzip: true, dates: "named" },
      columns.toReversed(),
      rows.slice(rows.length / 2),
    ),
  }));
});

it("reads the demo's closes and facts from wide files", async () => {
  const widen = (name, keys, across, value) => {
    const rows = new Map();
    for (const row of tables[name]) {
      const key = keys.map((each) => row[each]).join();
      if (!rows.has(key)) rows.set(key, Object.fromEntries(keys.map((each) => [each, row[each]])));
      rows.get(key)[row[across]] = row[value];
    }
    const names = [...keys, ...new Set(tables[name].map((row) => row[across]))];
    return fileIn(
      { missing: "#N/A" },
      names.map((each) => ({ name: each })),
      [...rows.values()],
    );
  };
  const files = {
    "prices.csv": widen("prices", ["date"], "id", "close"),
    "facts.csv": widen(
      "facts",
      columnsOf(standardTables.facts)
        .map(({ name }) => name)
        .filter((name) => !/field|value/.test(name)),
      "field",
      "value",
    ),
  };
  const { dataset, findings } = await readDataset(folderOf(files));
  expect(findings).toEqual([]);
  expect(contents(dataset)).toEqual(expected.filter(([name]) => /^(facts|prices\.(?!volume))/.test(name)));
});

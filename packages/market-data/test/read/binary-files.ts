import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { crc32, deflateRawSync } from "node:zlib";
import { DuckDBInstance } from "@duckdb/node-api";
import { folderOf } from "./support.js";

function fields(...values) {
  return Buffer.concat(
    values.map(([size, value]) => {
      const bytes = Buffer.alloc(size);
      bytes.writeUIntLE(value, 0, size);
      return bytes;
    }),
  );
}

/** `statedSizes` lets a part claim another size than it has. */
export function zipOf(parts, statedSizes = {}) {
  const body = [];
  const directory = [];
  let offset = 0;
  for (const [path, text] of Object.entries(parts)) {
    const [name, content] = [Buffer.from(path), Buffer.from(text)];
    const packed = deflateRawSync(content, { level: 1 });
    const size = statedSizes[path] ?? content.length;
    const shared = fields(
      [2, 20],
      [2, 0],
      [2, 8],
      [4, 0],
      [4, crc32(content)],
      [4, packed.length],
      [4, size],
      [2, name.length],
      [2, 0],
    );
    directory.push(fields([4, 0x02014b50], [2, 20]), shared, fields([6, 0], [4, 0], [4, offset]), name);
    body.push(fields([4, 0x04034b50]), shared, name, packed);
    offset += 30 + name.length + packed.length;
  }
  const count = Object.keys(parts).length;
  const listing = Buffer.concat(directory);
  const end = fields(
    [4, 0x06054b50],
    [4, 0],
    [2, count],
    [2, count],
    [4, listing.length],
    [4, offset],
    [2, 0],
  );
  return Buffer.concat([...body, listing, end]);
}

const lettersOf = (at) =>
  (at >= 26 ? lettersOf(Math.floor(at / 26) - 1) : "") + String.fromCharCode(65 + (at % 26));

function cellXml(value, address) {
  if (value === undefined || value === "") return "";
  if (value.xml) return value.xml;
  if (value instanceof Date) return `<c r="${address}" s="1"><v>${value.getTime() / 864e5 + 25569}</v></c>`;
  if (typeof value === "number") return `<c r="${address}"><v>${value}</v></c>`;
  if (typeof value === "boolean") return `<c r="${address}" t="b"><v>${Number(value)}</v></c>`;
  if (value === "#VALUE!") return `<c r="${address}" t="e"><v>${value}</v></c>`;
  const text = value.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<c r="${address}" t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

function sheetXml(rows) {
  const xml = rows.map(
    (cells, row) =>
      `<row r="${row + 1}">${cells.map((value, at) => cellXml(value, lettersOf(at) + (row + 1))).join("")}</row>`,
  );
  return `<worksheet><sheetData>${xml.join("")}</sheetData></worksheet>`;
}

/** A workbook of sheets by name. A `Date` becomes a cell that is formatted as a date, and `{ xml }` is a cell as it is. */
export const xlsxOf = (sheets, statedSizes) => zipOf(partsOf(sheets), statedSizes);

export function partsOf(sheets) {
  const names = Object.keys(sheets);
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const each = (xml) => names.map((name, at) => xml(name, at + 1)).join("");
  const links = each(
    (_, n) => `<Relationship Id="s${n}" Type="${type}/worksheet" Target="worksheets/sheet${n}.xml"/>`,
  );
  const list = each((name, n) => `<sheet name="${name}" sheetId="${n}" r:id="s${n}"/>`);
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${type}"><sheets>${list}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links}<Relationship Id="f" Type="${type}/styles" Target="styles.xml"/></Relationships>`,
    "xl/styles.xml": `<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
  };
  names.forEach((name, at) => (parts[`xl/worksheets/sheet${at + 1}.xml`] = sheetXml(sheets[name])));
  return parts;
}

/** The result of a query as a Parquet file. */
export async function parquetOf(query, options = "") {
  const path = join(folderOf(), "table.parquet");
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  await connection.run(`COPY (${query}) TO '${path}' (FORMAT parquet${options})`);
  connection.closeSync();
  instance.closeSync();
  return readFileSync(path);
}

/** Rows as a Parquet file, under SQL types by column. */
export function parquetOfRows(types, rows) {
  const path = join(folderOf(), "rows.csv");
  const cell = (value) => (value === undefined ? "" : `"${String(value).replaceAll('"', '""')}"`);
  writeFileSync(path, rows.map((row) => `${Object.keys(types).map((name) => cell(row[name]))}\n`).join(""));
  const columns = Object.entries(types).map(([name, type]) => `'${name}': '${type}'`);
  return parquetOf(`FROM read_csv('${path}', auto_detect = false, header = false, columns = {${columns}})`);
}

import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { standardTables } from "../../packages/core/dist/host.js";
import { csvText } from "../../packages/market-data/dist/index.js";

/** Appends rows to CSV files as they are invented, so that no table is ever held whole. */
export function tableWriter() {
  const headers = new Map();
  return (path, table, rows) => {
    if (rows.length === 0) return;
    if (!headers.has(path)) {
      headers.set(path, standardTables[table]?.columns.map(({ name }) => name) ?? Object.keys(rows[0]));
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, csvText(headers.get(path), []));
    }
    const header = headers.get(path);
    const text = csvText(
      header,
      rows.map((row) => header.map((name) => row[name])),
    );
    appendFileSync(path, text.slice(text.indexOf("\n") + 1));
  };
}

import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { standardTables } from "../../packages/core/dist/host.js";
import { csvText } from "../../packages/market-data/dist/index.js";
import { streamDemoMarket } from "../../packages/testkit/dist/index.js";

/** A Wednesday on which every exchange is open and no index selects or adjusts. */
export const LAST_DAY = "2022-11-09";

/** The tables that gain rows every day. The last day's are held back, in a file of their own. */
const DAILY = ["prices", "fx"];

/**
 * Writes a project of the five indices on an invented market, with so many years to publish before the last day.
 * Returns a function that delivers the last day's rows, and those rows.
 */
export function writeProject(folder, size, years) {
  const { parts, starts } = streamDemoMarket({ size, start: `${2022 - years}-11-08`, to: LAST_DAY });
  const headers = new Map();
  const last = Object.fromEntries(DAILY.map((table) => [table, []]));
  let closes = 0;
  const append = (table, file, rows) => {
    const header = headers.get(table);
    const text = csvText(
      header,
      rows.map((row) => header.map((name) => row[name])),
    );
    appendFileSync(join(folder, "data", table, file), text.slice(text.indexOf("\n") + 1));
  };
  const create = (table, file) => {
    mkdirSync(join(folder, "data", table), { recursive: true });
    writeFileSync(join(folder, "data", table, file), csvText(headers.get(table), []));
  };

  for (const part of parts) {
    for (const [table, rows] of Object.entries(part).filter(([, each]) => each.length > 0)) {
      if (!headers.has(table)) {
        headers.set(table, standardTables[table]?.columns.map(({ name }) => name) ?? Object.keys(rows[0]));
        create(table, "history.csv");
      }
      const isLast = (row) => DAILY.includes(table) && row.date === LAST_DAY;
      last[table]?.push(...rows.filter(isLast));
      append(
        table,
        "history.csv",
        rows.filter((row) => !isLast(row)),
      );
      if (table === "prices") closes += rows.length;
    }
  }
  const indices = Object.keys(starts).map((id) => ({
    plugin: `@indexwright/index-${id.toLowerCase()}`,
    start: starts.SOLSDG,
  }));
  writeFileSync(join(folder, "indexwright.json"), JSON.stringify({ invented: true, indices }));

  function deliverLastDay() {
    for (const table of DAILY) {
      create(table, "last.csv");
      append(table, "last.csv", last[table]);
    }
  }
  return { closes, last, deliverLastDay };
}

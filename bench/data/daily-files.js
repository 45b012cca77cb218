import { join } from "node:path";
import { streamDemoMarket } from "../../packages/testkit/dist/index.js";
import { writeFiveIndices } from "./demo-markets.js";
import { tableWriter } from "./tables.js";

/** A Wednesday on which every exchange is open and no index selects or adjusts. */
export const LAST_DAY = "2022-11-09";

/**
 * A project of the five indices with so many years to publish, whose last closes and rates have not come yet.
 * Returns those rows, and a function that delivers them as files of their own.
 */
export function writeDailyFiles(folder, companies, years) {
  const { parts, starts } = streamDemoMarket({
    size: companies,
    start: `${2022 - years}-11-08`,
    to: LAST_DAY,
  });
  const write = tableWriter();
  const append = (table, file, rows) => write(join(folder, "data", table, file), table, rows);
  const last = { prices: [], fx: [] };
  for (const part of parts) {
    for (const [table, rows] of Object.entries(part)) {
      const isLast = (row) => table in last && row.date === LAST_DAY;
      last[table]?.push(...rows.filter(isLast));
      append(
        table,
        "history.csv",
        rows.filter((row) => !isLast(row)),
      );
    }
  }
  writeFiveIndices(folder, starts);
  return {
    last,
    deliver: () => Object.entries(last).forEach(([table, rows]) => append(table, "last.csv", rows)),
  };
}

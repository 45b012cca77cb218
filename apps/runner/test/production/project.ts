import { csvText } from "@indexwright/market-data";
import { smallMarket } from "@indexwright/testkit";
import { folderWith, read, write } from "../support/files.js";

const PLUGINS = new URL("../../../../packages/ledger/test/support/plugins.js", import.meta.url);

const RESULTS = ["levels.csv", "selections.csv", "adjustments.csv"];

export const results = (...folder: string[]) => RESULTS.map((name) => read(...folder, name));

/** From 1 March 2021 until a rebalance, ALPHA = 5 × A + 10 × C × EUR/USD, and TWICE is twice that. */
export function market(to = "2021-03-31") {
  return smallMarket({ from: "2021-02-01", to })
    .security("A", { name: "=A & Sons" })
    .security("C", { exchange: "XETR", currency: "EUR", country: "DE", close: 40 })
    .fx("EUR", "USD", 1.25)
    .members("pool", ["A", "C"]);
}

export function writeData(folder: string, { tables }) {
  for (const [name, rows] of Object.entries(tables).filter(([, each]) => each?.length)) {
    const header = [...new Set(rows.flatMap(Object.keys))];
    write(folder, {
      [`data/${name}.csv`]: csvText(
        header,
        rows.map((row) => header.map((key) => row[key])),
      ),
    });
  }
}

export function projectWith(data = market(), config = {}) {
  const folder = folderWith({
    "alpha.mjs": `export { basket as default } from "${PLUGINS}";`,
    "twice.mjs": `export { overlay as default } from "${PLUGINS}";`,
    "indexwright.json": JSON.stringify({
      indices: [{ plugin: "./alpha.mjs" }, { plugin: "./twice.mjs" }],
      ...config,
    }),
  });
  writeData(folder, data);
  return folder;
}

/** Work for many transactions: three indices over five years. */
export function longProject() {
  const data = market("2025-12-30");
  for (let year = 2022; year <= 2025; year++) data.flat("A", year - 1920, { from: `${year}-02-01` });
  const indices = [
    { plugin: "./alpha.mjs" },
    { plugin: "./alpha.mjs", id: "BETA" },
    { plugin: "./twice.mjs" },
  ];
  return projectWith(data, { indices });
}

/** Σ price × fx × shares ÷ divisor for each series, as a spreadsheet works it out. */
export function levelsBehind(rows) {
  const levels = {};
  for (const { series, price, fx, shares, divisor } of rows)
    levels[series] = (levels[series] ?? 0) + (price * fx * shares) / divisor;
  return Object.fromEntries(Object.entries(levels).map(([series, level]) => [series, level.toFixed(2)]));
}

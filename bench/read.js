// Reads a project's tables into columns. With --check it also indexes and checks them, as every command does first.
import { readDataset } from "../packages/market-data/dist/index.js";
import { pluginTablesOf } from "../packages/project/dist/data/market.js";
import { loadIndices } from "../packages/project/dist/indices/indices.js";
import { prepare, readConfig } from "../packages/project/dist/internal.js";

const config = await readConfig({});
if (process.argv.includes("--check")) await prepare(config);
else {
  const indices = (await loadIndices(config)).map(({ index }) => index);
  await readDataset(config.data, { pluginTables: pluginTablesOf(indices) });
}

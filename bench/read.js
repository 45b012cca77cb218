// Reads a project's tables into columns. With --check it also indexes and checks them, as every command does first.
import { readConfig } from "../apps/runner/dist/project/config.js";
import { loadIndices } from "../apps/runner/dist/project/indices.js";
import { pluginTablesOf } from "../apps/runner/dist/project/market.js";
import { loadProject } from "../apps/runner/dist/project/project.js";
import { readDataset } from "../packages/market-data/dist/index.js";

if (process.argv.includes("--check")) await loadProject({});
else {
  const config = await readConfig();
  const indices = (await loadIndices(config)).map(({ index }) => index);
  await readDataset(config.data, { pluginTables: pluginTablesOf(indices) });
}

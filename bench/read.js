// Reads a project's tables into columns, with no cache, and does nothing else.
import { readConfig } from "../apps/runner/dist/project/config.js";
import { loadIndices } from "../apps/runner/dist/project/indices.js";
import { pluginTablesOf } from "../apps/runner/dist/project/market.js";
import { readDataset } from "../packages/market-data/dist/index.js";

const config = await readConfig();
const indices = (await loadIndices(config)).map(({ index }) => index);
await readDataset(config.data, { pluginTables: pluginTablesOf(indices) });

// Reads a project's tables into columns.
import { readDataset } from "../packages/market-data/dist/index.js";
import { pluginTablesOf } from "../packages/project/dist/data/market.js";
import { loadIndices } from "../packages/project/dist/indices/indices.js";
import { readConfig } from "../packages/project/dist/internal.js";

const config = await readConfig({});
const indices = (await loadIndices(config)).map(({ index }) => index);
await readDataset(config.data, { pluginTables: pluginTablesOf(indices) });

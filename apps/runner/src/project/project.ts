import { type Day, formatDay, IndexwrightError, type Market } from "@indexwright/core";
import { checkNames, type Finding } from "@indexwright/core/host";
import type { DatasetInput } from "@indexwright/market-data";
import { admitData } from "./admission.js";
import { type Config, type ProjectFlags, readConfig } from "./config.js";
import { loadIndices, type ProjectIndex } from "./indices.js";
import { readMarket } from "./market.js";
import { withHintForUnlisted, withUnderlyings } from "./underlyings.js";
import { decisionsLeftOut } from "./variants.js";

/** All that a calculation needs, loaded and checked. */
export interface Project {
  readonly config: Config;
  /** Those of the config, and then those that they depend on. */
  readonly indices: readonly ProjectIndex[];
  readonly market: Market;
  readonly inputs: readonly DatasetInput[];
  /** The last day to calculate. */
  readonly to: Day;
  /** For the command to show. */
  readonly warnings: readonly Finding[];
}

function lastDay(wanted: Day | undefined, market: Market): { to: Day; warnings: Finding[] } {
  const end = market.lastDay;
  if (end === undefined) {
    const remedy = "Check that it has the tables prices and securities, and that they use the same ids.";
    throw new IndexwrightError("missing-data", "The dataset has no close of any security.", remedy);
  }
  if (wanted === undefined || wanted <= end) return { to: wanted ?? end, warnings: [] };
  const message = `The data ends on ${formatDay(end)}, so the calculation ends there and not on ${formatDay(wanted)}.`;
  const remedy = "Add the later data to go further.";
  return {
    to: end,
    warnings: [{ severity: "warning", code: "data-ends", table: "prices", message, remedy }],
  };
}

/** Reads the data for some of a config's indices, with those that they depend on, and refuses its errors. */
export async function openProject(config: Config, indices: readonly ProjectIndex[]): Promise<Project> {
  if (indices.length === 0) {
    const remedy = 'Add one under "indices". "indexwright plugins" lists those that are bundled.';
    throw new IndexwrightError("config", `${config.file} has no index.`, remedy);
  }
  const configured = indices.map(({ index }) => index);
  checkNames(configured);
  const data = await readMarket(config, configured);
  try {
    const findings = admitData(data, configured, config.to);
    const { to, warnings } = lastDay(config.to, data.market);
    return {
      config,
      indices,
      market: data.market,
      inputs: data.inputs,
      to,
      warnings: [...findings, ...decisionsLeftOut(indices, data.market), ...warnings],
    };
  } catch (error) {
    throw withHintForUnlisted(error, indices);
  }
}

/** Every step from a call to a project. A command that needs only some of them calls those itself. */
export async function loadProject(flags: ProjectFlags): Promise<Project> {
  const config = await readConfig(flags);
  return openProject(config, await withUnderlyings(await loadIndices(config), config));
}

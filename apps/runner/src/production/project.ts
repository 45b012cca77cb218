import { type Day, type Index, IndexwrightError } from "@indexwright/core";
import { checkNames, type Finding, standardTables } from "@indexwright/core/host";
import { Inputs, type Production } from "@indexwright/ledger";
import { admitData } from "../project/admission.js";
import type { Config } from "../project/config.js";
import { loadIndices, type ProjectIndex } from "../project/indices.js";
import { type MarketData, pluginTablesOf, readMarket } from "../project/market.js";
import { withUnderlyings } from "../project/underlyings.js";
import { decisionsLeftOut } from "../project/variants.js";
import { versioned } from "./source.js";

export interface ProductionProject {
  readonly config: Config;
  readonly inputs: MarketData["inputs"];
  readonly indices: readonly ProjectIndex[];
  readonly production: Production;
  readonly warnings: readonly Finding[];
  /** By index, the error in the data that it reads. */
  readonly refusals: ReadonlyMap<string, IndexwrightError>;
}

type Admission = Pick<ProductionProject, "warnings" | "refusals">;

/** Unlike a backtest, it refuses only the indices that a fault concerns. */
function admitEach(data: MarketData, indices: readonly Index[], to: Day | undefined): Admission {
  const refusals = new Map<string, IndexwrightError>();
  try {
    return { warnings: admitData(data, indices, to), refusals };
  } catch (common) {
    let warnings: readonly Finding[] = [];
    for (const index of indices) {
      const own = [...Object.keys(standardTables), ...index.pluginTables.map(({ name }) => name)];
      const findings = data.findings.filter(({ table }) => own.includes(table));
      try {
        warnings = admitData({ ...data, findings }, [index], to);
      } catch (error) {
        if (!(error instanceof IndexwrightError)) throw error;
        refusals.set(index.id, error);
      }
    }
    if (refusals.size === indices.length) throw common;
    return { warnings, refusals };
  }
}

/** The config's indices and its data, as the ledger takes them. */
export async function loadProduction(config: Config): Promise<ProductionProject> {
  const indices = await withUnderlyings(await loadIndices(config), config);
  if (indices.length === 0)
    throw new IndexwrightError("config", `${config.file} has no index.`, 'Add one under "indices".');
  const all = indices.map(({ index }) => index);
  checkNames(all);
  const data = await readMarket(config, all);
  const admission = admitEach(data, all, config.to);
  if (data.market.lastDay === undefined) {
    const remedy = "Check that it has the tables prices and securities, and that they use the same ids.";
    throw new IndexwrightError("missing-data", "The dataset has no close of any security.", remedy);
  }
  const inputs = new Inputs(data.market, { pluginTables: pluginTablesOf(all), files: data.inputs });
  const production = { indices: indices.map((each) => versioned(each, config.invented)), inputs };
  const warnings = [...admission.warnings, ...decisionsLeftOut(indices, data.market)];
  return { config, inputs: data.inputs, indices, production, ...admission, warnings };
}

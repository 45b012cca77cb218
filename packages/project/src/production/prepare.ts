import { type Day, type Index, IndexwrightError } from "@indexwright/core";
import { type Finding, standardTables } from "@indexwright/core/host";
import { Inputs, type Production } from "@indexwright/ledger";
import type { Config } from "../config/config.js";
import { admitData } from "../data/admission.js";
import { type MarketData, pluginTablesOf } from "../data/market.js";
import { lastCloseOf, readAll } from "../data/prepare.js";
import type { ProjectIndex } from "../indices/indices.js";
import { decisionsLeftOut } from "../indices/variants.js";
import { versioned } from "./source.js";

export interface PreparedProduction {
  readonly config: Config;
  readonly inputs: MarketData["inputs"];
  readonly indices: readonly ProjectIndex[];
  readonly production: Production;
  readonly warnings: readonly Finding[];
  /** By index, the error in the data that it reads. */
  readonly refusals: ReadonlyMap<string, IndexwrightError>;
}

type Admission = Pick<PreparedProduction, "warnings" | "refusals">;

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

/** An error in one close or action, such as pounds for pence. Gates keep it from the indices that it concerns. */
function isLocalError({ severity, table, id, day }: Finding): boolean {
  return (
    severity === "error" && ["prices", "actions"].includes(table) && id !== undefined && day !== undefined
  );
}

/** The config's indices and its data, as the ledger takes them. */
export async function prepareProduction(config: Config): Promise<PreparedProduction> {
  const { indices, data } = await readAll(config);
  const all = indices.map(({ index }) => index);
  const isForGates = (finding: Finding): boolean => Boolean(config.gates) && isLocalError(finding);
  const crossCheck = (): Finding[] => data.crossCheck().filter((each) => !isForGates(each));
  const admission = admitEach({ ...data, crossCheck }, all, config.to);
  const errors = config.gates ? data.crossCheck().filter(isForGates) : [];
  lastCloseOf(data.market);
  const inputs = new Inputs(data.market, {
    pluginTables: pluginTablesOf(all),
    files: data.inputs,
    digests: data.digests,
  });
  const production = {
    indices: indices.map((each) => versioned(each, config.invented)),
    inputs,
    // Each index's gates go through these, and have no use for the warnings of every other's needs.
    findings: [...admission.warnings.filter(({ day }) => day !== undefined), ...errors],
  };
  const warnings = [...admission.warnings, ...errors, ...decisionsLeftOut(indices, data.market)];
  return { config, inputs: data.inputs, indices, production, ...admission, warnings };
}

import { type Dataset, datasetFromRows, type Index, Market } from "@indexwright/core";
import {
  currencyFault,
  type Finding,
  pickRows,
  placeOf,
  renameFaults,
  rowsOf,
  runsOf,
  type StandardTable,
  standardTables,
  unknownIdFault,
} from "@indexwright/core/host";
import { checkDataset } from "./check-dataset.js";
import { finding } from "./codes.js";
import { checkNeeds } from "./needs.js";

/** The dataset without the rows of a table for which `faults` has a finding, which goes to `findings`. */
function without(
  dataset: Dataset,
  name: StandardTable,
  faults: readonly (Finding | undefined)[],
  findings: Finding[],
): Dataset {
  const table = dataset[name];
  const kept: number[] = [];
  faults.forEach((fault, at) => {
    if (fault) findings.push({ ...fault, ...placeOf(standardTables[name], table!, at) });
    else kept.push(at);
  });
  return kept.length === faults.length
    ? dataset
    : { ...dataset, [name]: pickRows(table!, Int32Array.from(kept)) };
}

/** Leaving out one row can show a fault in another, so it looks until there is none. */
function withoutRenameFaults(dataset: Dataset, findings: Finding[]): Dataset {
  const faults = renameFaults(dataset);
  return faults.some(Boolean)
    ? withoutRenameFaults(without(dataset, "actions", faults, findings), findings)
    : dataset;
}

/** The dataset without the rows that a `Market` refuses. */
function usable(dataset: Dataset, findings: Finding[]): Dataset {
  const currencies = new Map<string, string>();
  const changes = rowsOf(standardTables.securities, dataset.securities).map(({ id, currency }) => {
    const first = currencies.get(id) ?? currency;
    currencies.set(id, first);
    const message = currencyFault(first, currency);
    return message === undefined ? undefined : finding("currency-change", message);
  });
  const strangers = rowsOf(standardTables.actions, dataset.actions).map((action) => {
    const message = unknownIdFault(action, currencies);
    return message === undefined
      ? undefined
      : finding("unknown-id", message, { severity: "error", table: "actions" });
  });
  const known = without(without(dataset, "securities", changes, findings), "actions", strangers, findings);
  return withoutRenameFaults(known, findings);
}

/** Closes and actions can be checked without a securities table, under the ISO codes for no market and no currency. */
function checkWithoutSecurities(dataset: Dataset): Finding[] {
  const ids = new Set(
    [dataset.prices, dataset.actions].flatMap((table) => [...runsOf(table?.columns.id)].map(([id]) => id)),
  );
  const rows = [...ids].map((id) => ({ id, exchange: "XXXX", currency: "XXX", country: "ZZ" }));
  const market = Market.of(usable({ ...dataset, ...datasetFromRows({ securities: rows }) }, []));
  const needSecurities = new Set(["no-calendar", "no-prices", "unknown-id", "unpriced-action"]);
  return [
    finding(
      "no-securities",
      "There are closes, but no securities table to give their exchanges and currencies.",
    ),
    ...checkDataset(market).filter(({ code }) => !needSecurities.has(code)),
  ];
}

/**
 * All that `checkDataset` finds, and each index's unmet needs, even in a dataset from which no `Market` can be made.
 * `check` stands in for it where that market has the whole dataset, so that a caller can answer from a cache.
 */
export function auditDataset(
  dataset: Dataset,
  indices: readonly Index[] = [],
  check: (market: Market) => readonly Finding[] = checkDataset,
): Finding[] {
  const refused: Finding[] = [];
  const market = Market.of(dataset.securities ? usable(dataset, refused) : dataset);
  const faults =
    dataset.prices && !dataset.securities
      ? checkWithoutSecurities(dataset)
      : (refused.length > 0 ? checkDataset : check)(market);
  return [...refused, ...faults, ...checkNeeds(indices, market)];
}

// For the packages that host the engine: readers, stores and runners. Plugins have no use for it.

export { ADJUSTMENT_TYPES, EXIT_TYPES } from "@indexwright/corporate-actions";

export { countUpTo, remember } from "./collections.js";
export { overriding } from "./overriding.js";
export { describePlace, refuseErrors, stamp } from "./errors.js";
export { parseTimestamp } from "./timestamp.js";
export { counted, didYouMean, misspeltName, nearest, similarName } from "./names.js";
export { refuseUnknownOptions } from "./options.js";
export type { Finding } from "./errors.js";

export { currencySpelling, majorUnit, minorUnitOf } from "./tables/currencies.js";
export type { MinorUnit } from "./tables/currencies.js";
export { csvText } from "./tables/csv-text.js";
export type { CsvCell } from "./tables/csv-text.js";
export { unguardFormula } from "./tables/formula.js";
export { tableFromRows } from "./tables/from-rows.js";
export { prepareTable } from "./tables/prepare.js";
export type { PreparedTable } from "./tables/prepare.js";
export type { ColumnKind, ColumnSchema } from "./tables/schema.js";
export { allTables, standardTables } from "./tables/standard.js";
export type { StandardTable } from "./tables/standard.js";
export {
  cell,
  keepRows,
  NO_DAY,
  numbers,
  pickRows,
  placeOf,
  rowAt,
  rowsOf,
  runsOf,
  wholeNumbers,
} from "./tables/table.js";
export type { Column, Source, Table } from "./tables/table.js";

export { roundedIfSure } from "./rounding.js";
export { currencyFault, unknownIdFault } from "./market/read-listings.js";
export { renameFaults } from "./market/rename-faults.js";
export { quotedPairs } from "./market/quoted-pairs.js";
export type { QuotedPair } from "./market/quoted-pairs.js";
export { currentId } from "./market/renames.js";
export { CROSS_CURRENCIES, Rates } from "./market/rates.js";

export { recordUpTo, seriesLevels } from "./engine/calculate.js";
export { configIssues } from "./engine/config-issues.js";
export type { ConfigIssue } from "./engine/config-issues.js";
export type { Method, StageName } from "./engine/configure.js";
export { checkNames, dependencyOrder, seriesReadBy } from "./engine/dependencies.js";
export { endNotes } from "./engine/following.js";
export { dataEnd } from "./engine/start.js";
export { linked, seriesAmong } from "./engine/links.js";
export { unmetNeeds } from "./engine/needs.js";
export { inheritedBy } from "./engine/periods.js";
export { termsOn } from "./engine/terms.js";
export { publishedBy } from "./engine/published.js";
export { scheduleOf } from "./schedule/schedule.js";
export { strayDecisions } from "./engine/stray-decisions.js";
export { fieldKey } from "./market/facts.js";

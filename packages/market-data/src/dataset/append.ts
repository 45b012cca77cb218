import type { TableSchema } from "@indexwright/core";
import { mergeTables } from "@indexwright/core/internal";
import { LIMITS } from "../limits.js";
import { hasRivalSpellings } from "./spellings.js";
import type { TableRead } from "./table-builder.js";

/**
 * What reading the files of both together would give, from each read alone. Undefined unless that is certain, and
 * there is nothing to report. It takes over the arrays of `earlier`.
 */
export function appended(schema: TableSchema, earlier: TableRead, later: TableRead): TableRead | undefined {
  const [first, second] = [earlier.table, later.table];
  if (!earlier.standsAlone || !later.standsAlone || first.length + second.length > LIMITS.tableRows)
    return undefined;
  if (Object.keys(first.columns).join() !== Object.keys(second.columns).join()) return undefined;
  const table = mergeTables(schema, first, second);
  return table && !hasRivalSpellings(schema, table) ? { table, findings: [], standsAlone: true } : undefined;
}

import type { Market, TableSchema } from "@indexwright/core";
import {
  cell,
  counted,
  type Finding,
  placeOf,
  runsOf,
  similarName,
  standardTables,
} from "@indexwright/core/host";
import { finding } from "./codes.js";

/** Looking for a similar id takes a pass over all of them, so only the first few get the hint. */
const MOST_HINTS = 20;

function schemaOf(name: string): TableSchema<never> {
  const standard: Readonly<Record<string, TableSchema<never>>> = standardTables;
  return standard[name] ?? { name, columns: [], key: [], datedBy: "date" };
}

function unknownIds(market: Market, name: string, known: ReadonlySet<string>): Finding[] {
  const table = market.dataset[name];
  const column = table?.columns.id;
  if (!table || column?.type !== "text" || column.dictionary.every((id) => known.has(id))) return [];
  const counts = new Int32Array(column.dictionary.length);
  const firstRows = new Int32Array(column.dictionary.length);
  for (let at = 0; at < table.length; at++) {
    const code = column.values[at]!;
    if (code >= 0 && counts[code]!++ === 0) firstRows[code] = at;
  }
  const unknown = [...column.dictionary.entries()].filter(
    ([code, id]) => counts[code]! > 0 && !known.has(id),
  );
  return unknown.map(([code, id], position) => {
    const similar = position < MOST_HINTS ? similarName(id, known) : undefined;
    const message = `${id} has ${counted(counts[code]!, "row")} here, but is not in the securities table.${similar === undefined ? "" : ` The nearest id there is ${similar}.`}`;
    return finding("unknown-id", message, {
      ...placeOf(schemaOf(name), table, firstRows[code]!),
      table: name,
    });
  });
}

/** Finds the ids, in any table, that name no security, and the securities that have no close. */
export function checkIds(market: Market, findings: Finding[]): void {
  const { securities, prices, actions } = market.dataset;
  if (!securities) return;
  const listed = [...runsOf(securities.columns.id)];
  const known = new Set(listed.map(([id]) => id));
  for (const name of Object.keys(market.dataset).sort()) {
    for (const found of unknownIds(market, name, known)) findings.push(found);
  }
  if (!prices) return;
  const priced = new Set([...runsOf(prices.columns.id)].map(([id]) => id));
  // Until a rename, the facts and memberships of an old id do not reach closes that stand under the new one.
  const isDescribed = (id: string): boolean =>
    Object.values(market.dataset).some((table) => {
      const column = table === securities || table === actions ? undefined : table?.columns.id;
      return column?.type === "text" && column.dictionary.includes(id);
    });
  // A spun-off company has the price that its parent's action gives it, and either id of a rename has the other's.
  for (let at = 0; actions && at < actions.length; at++) {
    const type = cell(actions.columns.type, at);
    if (type !== "spin_off" && type !== "rename") continue;
    priced.add(String(cell(actions.columns.other_id, at)));
    const id = String(cell(actions.columns.id, at));
    if (type === "rename" && !priced.has(id) && !isDescribed(id)) priced.add(id);
  }
  for (const [id, at] of listed) {
    if (priced.has(id)) continue;
    const place = placeOf(standardTables.securities, securities, at);
    findings.push(finding("no-prices", "The security has no close.", place));
  }
}

import type { Finding } from "../errors.js";
import type { Market } from "../market/market.js";
import { similarName } from "../names.js";
import type { Index } from "./configure.js";

/** What an index declares that it needs and the dataset lacks. Rates and history are found as they are used. */
export function unmetNeeds({ id: index, needs }: Index, market: Market): Finding[] {
  const { dataset } = market;
  const findings: Finding[] = [];
  const report = (
    severity: Finding["severity"],
    code: string,
    table: string,
    message: string,
    remedy: string,
  ): void => void findings.push({ severity, code, table, index, message, remedy });
  const hint = (name: string, known: readonly string[]): string => {
    const similar = similarName(name, known);
    return similar === undefined ? "" : ` The nearest that does is ${similar}.`;
  };

  const tables = new Set(needs.tables.map((table) => (typeof table === "string" ? table : table.name)));
  if (needs.fields.length > 0) tables.add("facts");
  if (needs.lists.length > 0) tables.add("members");
  if (needs.rates.length > 0) tables.add("rates");
  for (const table of [...tables].filter((name) => !dataset[name])) {
    const remedy = `Add ${table}.csv to the data folder, with rows for the whole period.`;
    report("error", "missing-table", table, `It needs the table ${table}, which the dataset lacks.`, remedy);
  }
  if (tables.has("prices") && !tables.has("actions") && !dataset.actions) {
    const message = "There is no actions table, so splits and dividends will show as moves in price.";
    report("warning", "no-actions", "actions", message, "Add it, with just a header if there were none.");
  }
  if (needs.volume && dataset.prices && !dataset.prices.columns.volume) {
    const message = "It needs traded volumes, and the prices table has no volume column.";
    report("error", "missing-column", "prices", message, "Add the volumes for the whole period.");
  }

  const fields = market.fields();
  const absent = (names: readonly string[]): string[] => names.filter((name) => !market.hasField(name));
  for (const field of dataset.facts ? absent(needs.fields) : []) {
    const message = `It needs the field ${field}, which appears on no date in facts.${hint(field, fields)}`;
    report("error", "missing-field", "facts", message, "Add it, or correct its name.");
  }
  for (const field of absent(needs.screenedFields)) {
    const message = `It reads the field ${field}, which appears nowhere in facts.${hint(field, fields)}`;
    report(
      "warning",
      "absent-field",
      "facts",
      message,
      "If some security has a value for it, add that or correct the name.",
    );
  }
  for (const list of dataset.members ? needs.lists.filter((name) => !market.lists().includes(name)) : []) {
    const message = `It needs the list ${list}, which appears on no date in members.${hint(list, market.lists())}`;
    report(
      "error",
      "missing-list",
      "members",
      message,
      "Add it, or name another list in the index's parameters.",
    );
  }
  const rates = needs.rates.length > 0 ? market.interestRates() : [];
  for (const name of dataset.rates ? needs.rates.filter((each) => !rates.includes(each)) : []) {
    const message = `It needs the rate ${name}, which appears on no date in rates.${hint(name, rates)}`;
    report(
      "error",
      "missing-interest-rate",
      "rates",
      message,
      "Add it, or name another in the index's parameters.",
    );
  }
  for (const exchange of needs.exchanges.filter((name) => !market.exchanges.has(name))) {
    const message = `Its schedule uses ${exchange}, which has no calendar and so counts as open on every weekday.`;
    report("warning", "no-calendar", "calendars", message, "Add its holidays to the calendars table.");
  }
  return findings;
}

import type { Day, Index, Market } from "@indexwright/core";
import { type Finding, refuseErrors, strayDecisions, unmetNeeds } from "@indexwright/core/host";
import type { MarketData } from "./market.js";

/** The tables that only some indices read, if none of these declares that it does. */
function unusedTables(indices: readonly Index[]): Set<string> {
  const unused = new Set(["facts", "members", "levels", "rates"]);
  for (const { needs, pluginTables } of indices) {
    for (const { name } of pluginTables) unused.delete(name);
    if (needs.rates.length > 0) unused.delete("rates");
    for (const table of needs.tables) if (typeof table === "string") unused.delete(table);
    if ([...needs.fields, ...needs.screenedFields, ...needs.optionalFields].length > 0)
      unused.delete("facts");
    if (needs.lists.length > 0) unused.delete("members");
    if (needs.underlyings.length > 0) unused.delete("levels");
  }
  return unused;
}

function admit(findings: readonly Finding[], indices: readonly Index[], to = Infinity): Finding[] {
  const unused = unusedTables(indices);
  // Schedules look ahead in the calendars. Nothing else after the last day can change a result.
  const isUsed = ({ table, day = -Infinity }: Finding): boolean =>
    !unused.has(table) && (day <= to || table === "calendars");
  refuseErrors(findings.filter(isUsed));
  return findings
    .filter((finding) => isUsed(finding) || finding.severity === "error")
    .map((finding) => ({ ...finding, severity: "warning" }));
}

/** Refuses errors in the data that these indices use up to a day, and their unmet needs. Returns the warnings. */
export function admitData(
  { market, findings, crossCheck }: MarketData,
  indices: readonly Index[],
  to?: Day,
): Finding[] {
  // In this order, since a table that cannot be read also looks missing, and a missing one makes others look wrong.
  const ofReading = admit(findings, indices, to);
  const ofNeeds = needsOf(indices, market);
  return [
    ...ofReading,
    ...ofNeeds,
    ...admit([...crossCheck(), ...strayDecisions(indices, market)], indices, to),
  ];
}

function needsOf(indices: readonly Index[], market: Market): Finding[] {
  const findings = indices.flatMap((index) => unmetNeeds(index, market));
  refuseErrors(findings, "missing-data");
  return findings;
}

import { formatDay } from "@indexwright/core";
import { counted, describePlace, type Finding } from "@indexwright/core/host";
import { type FindingGroup, groupFindings } from "@indexwright/market-data/check";
import { printable } from "./text.js";

const FINDINGS_SHOWN = 5;
const IDS_SHOWN = 12;

/** A finding for `--json`. What it lacks is null, so that every one has the same keys. */
export function findingJson(finding: Finding): Record<string, string | number | null> {
  const {
    severity,
    code,
    table,
    id = null,
    day,
    message,
    remedy,
    file = null,
    row = null,
    index = null,
  } = finding;
  return {
    severity,
    code,
    table,
    id,
    date: day === undefined ? null : formatDay(day),
    message,
    remedy,
    file,
    row,
    index,
  };
}

/** The first few ids, and how many more there are. */
export function someIds(ids: readonly string[]): string {
  const rest = ids.length > IDS_SHOWN ? ` and ${ids.length - IDS_SHOWN} more` : "";
  return ids.slice(0, IDS_SHOWN).join(", ") + rest;
}

function groupLines({ severity, code, table, findings, ids }: FindingGroup, all: boolean): string[] {
  const securities = ids.length > 1 ? `, for ${ids.length} securities` : "";
  const shown = all ? findings : findings.slice(0, FINDINGS_SHOWN);
  const hiddenIds = [...new Set(findings.slice(shown.length).flatMap(({ id }) => id ?? []))];
  const hidden = `and ${findings.length - shown.length} more${hiddenIds.length > 0 ? `, for ${someIds(hiddenIds)}` : ""} (--all lists them)`;
  const body = [
    ...shown.map((each) => [describePlace(each), each.message].filter(Boolean).join(": ")),
    ...(shown.length < findings.length ? [hidden] : []),
    ...[...new Set(shown.map(({ remedy }) => remedy))].filter(Boolean).map((remedy) => `Remedy: ${remedy}`),
  ];
  const title = `${severity} ${code} in ${table}: ${counted(findings.length, "finding")}${securities}`;
  return [title, ...body.map((line) => `  ${line}`)];
}

/** A paragraph for each kind of finding, with the first few of them or with all. */
export function describeFindings(findings: readonly Finding[], all = false): string[] {
  return groupFindings(findings).map((group) => groupLines(group, all).map(printable).join("\n"));
}

/** As in "1 error and 3 warnings". */
export function countFindings(findings: readonly Finding[]): string {
  const errors = findings.filter(({ severity }) => severity === "error").length;
  return `${counted(errors, "error")} and ${counted(findings.length - errors, "warning")}`;
}

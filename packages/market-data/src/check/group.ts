import { compareText, groupBy } from "@indexwright/core";
import type { Finding } from "@indexwright/core/host";

/** Findings of one kind in one table. */
export interface FindingGroup extends Pick<Finding, "severity" | "code" | "table"> {
  /** At least one, in the order given. */
  readonly findings: readonly Finding[];
  /** The securities that they name, each once. */
  readonly ids: readonly string[];
}

/** Gathers findings so that a thousand alike read as one. Errors come first. */
export function groupFindings(findings: readonly Finding[]): FindingGroup[] {
  const groups = groupBy(findings, ({ severity, table, code }) => `${severity} ${table} ${code}`);
  return [...groups]
    .sort(([a], [b]) => compareText(a, b))
    .map(([, alike]) => {
      const { severity, code, table } = alike[0]!;
      return {
        severity,
        code,
        table,
        findings: alike,
        ids: [...new Set(alike.flatMap(({ id }) => id ?? []))],
      };
    });
}

import type { Check } from "@indexwright/project";
import { countFindings, describeFindings, findingJson } from "../../terminal/findings.js";
import { print, printJson } from "../../terminal/text.js";

export function printCheck({ findings, rows, indices }: Check, all = false, json = false): void {
  if (json) return printJson(findings.map(findingJson));
  const ids = indices.join(", ");
  const tables = Object.entries(rows).map(([name, count]) => `${name} (${count})`);
  const summary = [
    `Rows checked${ids && ` for ${ids}`}: ${tables.join(", ") || "none"}.`,
    `Found ${findings.length === 0 ? "no fault" : countFindings(findings)}.`,
  ];
  print([...describeFindings(findings, all), summary.join("\n")].join("\n\n"));
}

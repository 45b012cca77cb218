import type { ImportReport } from "@indexwright/market-data/import";
import { describeFindings, findingJson, someIds } from "../../terminal/findings.js";
import { formatTable } from "../../terminal/table.js";
import { inform, print, printable, printJson, shellWord } from "../../terminal/text.js";

function describe({ files, assumptions, tables }: ImportReport): string[] {
  const assumed = assumptions.map(({ message, ids }) => [someIds(ids), message].filter(Boolean).join(": "));
  return [
    formatTable(
      ["file", "format", "id"],
      files.map(({ file, format, ids }) => [file, format, someIds(ids)]),
    ),
    ["Assumed:", ...assumed.map((line) => `  ${printable(line)}`)].join("\n"),
    formatTable(
      ["table", "rows added", "changed", "already there"],
      tables.map(({ table, added, changed, known }) => [table, added, changed, known]),
    ),
  ];
}

export function printImport(report: ImportReport, into: string, all = false, json = false): void {
  if (json) return printJson({ ...report, warnings: report.warnings.map(findingJson) });
  print(describe(report).join("\n\n"));
  for (const paragraph of describeFindings(report.warnings, all)) inform(`\n${paragraph}`);
  const data = `--data ${shellWord(into)}`;
  inform(
    `\nNext: "indexwright check ${data}" looks for faults, and "indexwright run CONFIG ${data}" calculates.`,
  );
}

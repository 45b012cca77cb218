import { relative } from "node:path";
import { writeFiles } from "@indexwright/market-data";
import type { Project } from "../project/project.js";
import { formatTable } from "../terminal/table.js";
import { inform, print, printJson, signed } from "../terminal/text.js";
import { disclosureLines, printNotes } from "../terminal/warnings.js";
import type { IndexResults } from "./index-results.js";
import { describeIndex, manifestText } from "./manifest.js";
import { resultTables } from "./result-files.js";
import { summarise } from "./summary.js";

function printSummary(results: readonly IndexResults[], invented: boolean): void {
  const rows = results
    .flatMap(summarise)
    .map((each) => [
      each.series,
      `${each.from} to ${each.to}`,
      each.level,
      `${signed(each.return * 100, 2)}%`,
    ]);
  const remarks = [...disclosureLines(results), ...(invented ? ["The data is invented."] : [])];
  print(formatTable(["series", "period", "last level", "return"], rows));
  if (remarks.length > 0) print(`\n${remarks.join("\n")}`);
}

/** Writes the result files, and prints the warnings and a summary. */
export async function deliverResults(
  { config, indices, inputs, to }: Project,
  results: readonly IndexResults[],
  json = false,
): Promise<void> {
  await writeFiles(config.out, {
    ...resultTables(results),
    "manifest.json": manifestText({
      to,
      invented: config.invented,
      indices: indices.map(describeIndex),
      inputs,
    }),
  });

  printNotes(results.flatMap(({ notes }) => notes));
  inform(
    `Wrote the results to ${relative(".", config.out).startsWith("..") ? config.out : relative(".", config.out) || "."}`,
  );
  if (json) printJson(results.flatMap(summarise));
  else printSummary(results, config.invented);
}

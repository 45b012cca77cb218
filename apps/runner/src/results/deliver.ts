import { relative } from "node:path";
import { writeFiles } from "@indexwright/market-data";
import type { Project } from "../project/project.js";
import { gridsOf } from "../project/variants.js";
import { summaryText } from "../terminal/summary.js";
import { inform, print, printJson } from "../terminal/text.js";
import { printNotes } from "../terminal/warnings.js";
import { comparisonFile, removeComparison } from "./comparison.js";
import type { IndexResults } from "./index-results.js";
import { describeIndex, manifestText } from "./manifest.js";
import { type Output, outputOf, withDisclosureFor } from "./output.js";
import { joinRows } from "./result-files.js";

/** Writes the result files, and prints the warnings and a summary, all in the order of the project's indices. */
export async function deliverOutputs(
  project: Project,
  outputs: readonly Output[],
  json = false,
): Promise<void> {
  const { config, indices, inputs, to } = project;
  const byId = new Map(outputs.map((each) => [each.id, each]));
  const ordered = indices.map(({ index }) => byId.get(index.id)!);
  const summaries = ordered.flatMap((each) => each.summaries);
  const grids = gridsOf(indices);
  const rows = ordered.map((each) => each.rows);
  await writeFiles(config.out, {
    ...joinRows(rows, withDisclosureFor(indices)),
    ...comparisonFile(summaries),
    "manifest.json": manifestText({
      to,
      invented: config.invented,
      indices: indices.map(describeIndex),
      inputs,
    }),
  });
  if (grids.size === 0) await removeComparison(config.out);

  const notes = ordered.flatMap((each) => each.notes);
  printNotes(notes, grids);
  const out = relative(".", config.out);
  inform(`Wrote the results to ${out.startsWith("..") ? config.out : out || "."}`);
  if (json) printJson(summaries);
  else print(summaryText(summaries, config.invented));
}

/** The same for a caller that has gathered the records itself, in the order of the project's indices. */
export function deliverResults(
  project: Project,
  results: readonly IndexResults[],
  json = false,
): Promise<void> {
  const withDisclosure = withDisclosureFor(project.indices);
  const outputs = results.map((each, at) => outputOf(each, project.indices[at]!, withDisclosure));
  return deliverOutputs(project, outputs, json);
}

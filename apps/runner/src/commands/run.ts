import { relative } from "node:path";
import { calculate, formatDay } from "@indexwright/core";
import { writeFiles } from "@indexwright/market-data";
import type { ProjectFlags } from "../project/config.js";
import { loadProject, type Project } from "../project/project.js";
import { withHintForUnlisted } from "../project/underlyings.js";
import { addRecord, emptyResults, type IndexResults } from "../results/index-results.js";
import { describeIndex, manifestText } from "../results/manifest.js";
import { resultTables } from "../results/result-files.js";
import { summarise } from "../results/summary.js";
import { type Progress, startProgress } from "../terminal/progress.js";
import { formatTable } from "../terminal/table.js";
import { inform, print, printJson, signed } from "../terminal/text.js";
import { disclosureLines, printFindings, printNotes } from "../terminal/warnings.js";

export interface RunFlags extends ProjectFlags {
  readonly json?: boolean;
}

function calculateAll({ indices, market, to }: Project, progress: Progress): IndexResults[] {
  const all = indices.map(({ index }) => index);
  const results = new Map(all.map(({ id, terms }) => [id, emptyResults(id, terms.disclosures)]));
  const starts = new Map<string, number>();
  for (const record of calculate(all, market, { to })) {
    const { index, day } = record;
    addRecord(results.get(index)!, record);
    if (!starts.has(index)) starts.set(index, day);
    const left = (to - day) / (to - starts.get(index)! + 1);
    progress.update((starts.size - left) / all.length, `${index} ${formatDay(day)}`);
  }
  return [...results.values()];
}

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

export async function run(flags: RunFlags): Promise<void> {
  const project = await loadProject(flags);
  const { config, indices, inputs, to } = project;
  printFindings(project.warnings);

  const progress = await startProgress("");
  let results: IndexResults[];
  try {
    results = calculateAll(project, progress);
  } catch (error) {
    throw withHintForUnlisted(error, indices);
  } finally {
    progress.stop();
  }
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
  if (flags.json) printJson(results.flatMap(summarise));
  else printSummary(results, config.invented);
}

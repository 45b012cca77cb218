import { relative } from "node:path";
import type { Run } from "@indexwright/project";
import { inform, print, printJson } from "../../terminal/text.js";
import { printNotes } from "../../terminal/warnings.js";
import { summaryText } from "./summary.js";

export function printRun({ out, summaries, notes, invented }: Run, json = false): void {
  printNotes(
    notes,
    new Map(summaries.flatMap(({ index, grid }) => (grid === undefined ? [] : [[index, grid]]))),
  );
  const way = relative(".", out);
  inform(`Wrote the results to ${way.startsWith("..") ? out : way || "."}`);
  if (json) printJson(summaries);
  else print(summaryText(summaries, invented));
}

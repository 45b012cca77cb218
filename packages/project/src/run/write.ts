import { readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { writeFiles } from "@indexwright/market-data";
import { COMPARISON_FILE, comparisonFile, isComparison, joinRows } from "@indexwright/results/internal";
import type { Prepared } from "../data/prepare.js";
import { describeIndex, manifestText } from "../indices/manifest.js";
import { withDisclosureFor } from "./output.js";
import type { KeptOutput } from "./outputs.js";

/** An earlier run's comparison would pass for part of the new results. A user's own file of that name stays. */
async function removeComparison(folder: string): Promise<void> {
  const file = join(folder, COMPARISON_FILE);
  if (isComparison(await readFile(file, "utf8").catch(() => ""))) await rm(file);
}

export async function writeResults(
  { config, indices, inputs, to }: Prepared,
  outputs: readonly KeptOutput[],
): Promise<void> {
  const { out, host, invented } = config;
  const comparison = comparisonFile(outputs.flatMap(({ summaries }) => summaries));
  await writeFiles(out, {
    ...joinRows(outputs, ({ rows }, name) => rows[name](), withDisclosureFor(indices)),
    ...comparison,
    "manifest.json": manifestText({ host, to, invented, indices: indices.map(describeIndex), inputs }),
  });
  if (!(COMPARISON_FILE in comparison)) await removeComparison(out);
}

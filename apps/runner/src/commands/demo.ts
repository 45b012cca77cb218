import { join } from "node:path";
import { demoFiles } from "../demo/files.js";
import { writeDemo } from "../demo/write.js";
import { loadProject } from "../project/project.js";
import { calculatedReport } from "../report/calculated.js";
import { writeReport } from "../report/write.js";
import { deliverResults } from "../results/deliver.js";
import { addRecord, emptyResults } from "../results/index-results.js";
import { inform, print } from "../terminal/text.js";
import { printFindings } from "../terminal/warnings.js";

/** Fewer than a report's usual twelve, as explaining a day takes several times as long as calculating it. */
const CONTRIBUTOR_MONTHS = 1;

export async function demo(folder: string, { json }: { readonly json?: boolean }): Promise<void> {
  await writeDemo(folder, demoFiles());
  inform(`Wrote an invented dataset and its config to ${folder}`);
  const project = await loadProject({ config: join(folder, "indexwright.yaml") });
  printFindings(project.warnings);

  const results = new Map(
    project.indices.map(({ index: { id, terms } }) => [id, emptyResults(id, terms.disclosures)]),
  );
  const report = await calculatedReport(project, CONTRIBUTOR_MONTHS, (record) =>
    addRecord(results.get(record.index)!, record),
  );
  await deliverResults(project, [...results.values()], json);

  const ending = `\nOpen the report in a browser: ${await writeReport(report, project.config.out)}`;
  if (json) inform(ending);
  else print(ending);
}

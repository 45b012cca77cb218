import { type Backend, type BackendFlags, openBackend } from "../calculation/backend.js";
import { type ProjectFlags, readConfig } from "../project/config.js";
import { loadIndices } from "../project/indices.js";
import { openProject, type Project } from "../project/project.js";
import { withHintForUnlisted, withUnderlyings } from "../project/underlyings.js";
import { gridsOf } from "../project/variants.js";
import { deliverOutputs } from "../results/deliver.js";
import type { Output } from "../results/output.js";
import { startProgress } from "../terminal/progress.js";
import { printFindings } from "../terminal/warnings.js";

export interface RunFlags extends ProjectFlags, BackendFlags {
  readonly json?: boolean;
}

async function calculateAll(project: Project, backend: Backend): Promise<Output[]> {
  const progress = await startProgress("");
  try {
    return await backend.calculate(project, progress);
  } catch (error) {
    throw withHintForUnlisted(error, project.indices);
  } finally {
    progress.stop();
  }
}

export async function run(flags: RunFlags): Promise<void> {
  const config = await readConfig(flags);
  const backend = await openBackend(flags, config.indices.length);
  let project: Project;
  let outputs: Output[];
  try {
    project = await openProject(config, await withUnderlyings(await loadIndices(config), config));
    printFindings(project.warnings, gridsOf(project.indices));
    outputs = await calculateAll(project, backend);
  } finally {
    await backend.close?.();
  }
  await deliverOutputs(project, outputs, flags.json);
}

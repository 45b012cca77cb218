import type { Finding } from "@indexwright/core/host";
import type { DatedNote, SeriesSummary } from "@indexwright/results";
import { type Config, overridden } from "../config/config.js";
import { prepare, type Prepared } from "../data/prepare.js";
import { withHintForUnlisted } from "../data/underlyings.js";
import type { Listener, OutputOptions } from "../options.js";
import type { Workers } from "../workers.js";
import { thisThread } from "./backend.js";
import { Outputs } from "./outputs.js";
import { writeResults } from "./write.js";

export interface RunOptions extends OutputOptions {
  readonly workers?: Workers;
}

/** What a run has written, with its lists in the order of the config's indices. */
export interface Run {
  /** The folder of the result files. */
  readonly out: string;
  /** One for each series. */
  readonly summaries: readonly SeriesSummary[];
  /** The warnings and notices of the calculation. */
  readonly notes: readonly DatedNote[];
  /** The warnings about the data. */
  readonly findings: readonly Finding[];
  /** Whether the config says that the data is invented. */
  readonly invented: boolean;
}

/** Writes the result files from the outputs that `calculate` adds, in any order. */
export async function deliver(project: Prepared, calculate: (outputs: Outputs) => unknown): Promise<Run> {
  const outputs = new Outputs();
  try {
    await calculate(outputs);
    const ordered = project.indices.map(({ index }) => outputs.of(index.id));
    await writeResults(project, ordered);
    return {
      out: project.config.out,
      summaries: ordered.flatMap(({ summaries }) => summaries),
      notes: ordered.flatMap(({ notes }) => notes),
      findings: project.warnings,
      invented: project.config.invented,
    };
  } catch (error) {
    throw withHintForUnlisted(error, project.indices);
  } finally {
    outputs.close();
  }
}

export async function run(base: Config, options: RunOptions, listener: Listener): Promise<Run> {
  const config = overridden(base, options);
  const backend = (await options.workers?.backend(config.indices.length, listener)) ?? thisThread;
  try {
    const project = await prepare(config, listener);
    return await deliver(project, (outputs) => backend.calculate(project, outputs, listener));
  } finally {
    await backend.close?.();
  }
}

import type { Backend } from "../calculation/backend.js";
import { valueOf } from "../calculation/outcome.js";
import { tasksOf } from "../calculation/task.js";
import type { Output } from "../results/output.js";
import { Submitter } from "./submitter.js";

export async function queueBackend(url: string): Promise<Backend> {
  const submitter = await Submitter.open(url);
  return {
    async calculate(project, progress) {
      const { config, inputs } = project;
      const steps = tasksOf(project).map((step) => ({
        ...step,
        order: { command: "run" as const, ...step.task },
      }));
      const outputs: Output[] = [];
      for await (const outcome of submitter.outcomes<Output>({ config, inputs, steps }, progress)) {
        outputs.push(valueOf(outcome));
      }
      return outputs;
    },
    close: () => submitter.close(),
  };
}

import type { Listener } from "@indexwright/project";
import { type Backend, type Output, tasksOf } from "@indexwright/project/internal";
import { valueOf } from "../outcome.js";
import type { QueueOptions } from "./options.js";
import { Submitter } from "./submitter.js";

export async function queueBackend(url: string, options: Listener & QueueOptions): Promise<Backend> {
  const submitter = await Submitter.open(url, options);
  return {
    async calculate(project, outputs) {
      const { config, inputs } = project;
      const steps = tasksOf(project).map((step) => ({
        ...step,
        order: { command: "run" as const, ...step.task },
      }));
      for await (const outcome of submitter.outcomes<Output>({ config, inputs, steps })) {
        outputs.add(valueOf(outcome));
      }
    },
    close: () => submitter.close(),
  };
}

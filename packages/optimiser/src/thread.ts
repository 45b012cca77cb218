import { createRequire } from "node:module";
import { workerData } from "node:worker_threads";
import type { Highs } from "highs";
import type { Reply, Request, ThreadData } from "./messages.js";

const { port, replied } = workerData as ThreadData;
let loading: Promise<Highs> | undefined;

/** For each variable and row. A count and no time limit, so that the outcome is the same on a slow machine. */
const ITERATIONS = 50;

async function solve(request: Request): Promise<Reply> {
  loading ??= (createRequire(import.meta.url)("highs") as () => Promise<Highs>)();
  const highs = await loading;
  return highs.withModel(request, (model): Reply => {
    model.options.set({
      output_flag: false,
      qp_iteration_limit: ITERATIONS * (request.numCols + request.numRows),
    });
    try {
      model.run();
    } catch (error) {
      if (!(error instanceof highs.errors.HighsError)) throw error;
      return { outcome: "unsolved" };
    }
    const status = model.getModelStatus();
    const { optimal, infeasible, unboundedOrInfeasible } = highs.constants.modelStatus;
    if (status === optimal) return { outcome: model.getSolution().colValue };
    return { outcome: status === infeasible || status === unboundedOrInfeasible ? "infeasible" : "unsolved" };
  });
}

function send(reply: Reply): void {
  port.postMessage(reply);
  Atomics.store(replied, 0, 1);
  Atomics.notify(replied, 0);
}

port.on("message", (request: Request) => {
  solve(request).then(send, (error: Error) => send({ failure: error.message.split("\n")[0]! }));
});

import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { IndexwrightError } from "@indexwright/core";
import type { Outcome, Reply, Request, ThreadData } from "./messages.js";

// HiGHS loads asynchronously, and a weighter cannot wait. So it lives on a thread, which the first problem starts
// and the caller blocks on. An index that never optimises never loads it.

interface Thread {
  readonly worker: Worker;
  readonly port: MessagePort;
  readonly replied: Int32Array;
}

/** Only a thread that has died is silent for this long. */
const PATIENCE_MINUTES = 30;

let thread: Thread | undefined;

function startThread(): Thread {
  const { port1, port2 } = new MessageChannel();
  const workerData: ThreadData = { port: port2, replied: new Int32Array(new SharedArrayBuffer(4)) };
  // By way of dist, so that it is found from the sources too.
  const file = new URL("../dist/thread.js", import.meta.url);
  const worker = new Worker(file, { workerData, transferList: [port2], execArgv: [] });
  worker.unref();
  return { worker, port: port1, replied: workerData.replied };
}

export function solverFailure(why: string): IndexwrightError {
  const remedy = "Try a higher shrinkage or fewer members, or record a keep_composition decision.";
  return new IndexwrightError("calculation", `The solver HiGHS found no weights: ${why}.`, remedy);
}

export function solve(request: Request): Outcome {
  const { worker, port, replied } = (thread ??= startThread());
  Atomics.store(replied, 0, 0);
  port.postMessage(request);
  // A wake-up that was meant for the problem before can come late.
  while (Atomics.wait(replied, 0, 0, PATIENCE_MINUTES * 60_000) === "ok");
  const reply = receiveMessageOnPort(port)?.message as Reply | undefined;
  if (reply && !("failure" in reply)) return reply.outcome;
  void worker.terminate();
  thread = undefined;
  throw solverFailure(reply?.failure ?? `it gave no answer in ${PATIENCE_MINUTES} minutes`);
}

export { work } from "./queue/worker/worker.js";
export type { WorkerOptions } from "./queue/worker/worker.js";

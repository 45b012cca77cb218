export { minimumVarianceWeights } from "./minimum-variance.js";
export type { MinimumVarianceOptions } from "./minimum-variance.js";

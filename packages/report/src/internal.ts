// For Indexwright's own packages. Nothing that only this file exports is promised to stay.

export type { Calculated } from "./model/benchmarks.js";
export { ModelBuilder } from "./model/builder.js";
export { licensed } from "./model/licence.js";
export type { Model } from "./model/model.js";
export { loadAssets } from "./page/assets.js";
export { SHELL } from "./watch/shell.js";

// For Indexwright's own packages. Nothing that only this file exports is promised to stay.

export { codeOf } from "./code/bundle.js";
export { archiveConfig } from "./config/archive.js";
export { readConfig, readSettings } from "./config/config.js";
export type { Config, ProjectFlags } from "./config/config.js";
export { CONFIG_NAMES } from "./config/file.js";
export { STAGES } from "./config/schema.js";
export { prepare } from "./data/prepare.js";
export type { Prepared } from "./data/prepare.js";
export { loadIndex, pluginsOf } from "./indices/indices.js";
export type { IndexEntry, ProjectIndex } from "./indices/indices.js";
export { describeIndex } from "./indices/manifest.js";
export { CORE, findPackage, hostIn, readPackage } from "./plugins/packages.js";
export type { Package, PluginHome } from "./plugins/packages.js";
export { openLedger, siteOf } from "./production/ledger.js";
export type { Site } from "./production/ledger.js";
export { explainedForward } from "./production/left.js";
export { ANSWER_LIMIT, secondsIn } from "./production/limits.js";
export { prepareProduction } from "./production/prepare.js";
export type { PreparedProduction } from "./production/prepare.js";
export type { IndexSource } from "./production/source.js";
export { publishedFactsheet } from "./report/factsheet.js";
export { benchmarksIn } from "./report/write.js";
export type { Backend } from "./run/backend.js";
export type { Output } from "./run/output.js";
export { perform, stepsOf, tasksOf } from "./run/task.js";
export type { Step, Task, TaskOutput } from "./run/task.js";
export { pluginVersions, softwareVersions } from "./versions.js";

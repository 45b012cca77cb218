export { openArchive, openProject } from "./project.js";
export type { Archive, Project } from "./project.js";
export { checkData } from "./check.js";
export { listPlugins } from "./indices/description.js";
export { listReviews } from "./schedule.js";

export type { Check } from "./check.js";
export type { ExplainOptions, Explanation } from "./explain.js";
export type { PluginDescription } from "./indices/description.js";
export type { Listener, OutputOptions, ProjectOptions } from "./options.js";
export type { Export, ExportOptions } from "./production/export.js";
export type { LedgerHead } from "./production/ledger.js";
export type { Publishing, PublishOptions } from "./production/publish.js";
export type { RestateOptions, Restating } from "./production/restate.js";
export type { ReportOptions } from "./report/write.js";
export type { Run, RunOptions } from "./run/run.js";
export type { ScheduledReview, ScheduleOptions } from "./schedule.js";
export type { Workers } from "./workers.js";

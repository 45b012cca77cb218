export type { Origin, ReportInput, Restatement, Subject } from "./model/input.js";
export { Report } from "./report.js";

export { auditDataset } from "./check/audit.js";
export { checkDataset } from "./check/check-dataset.js";
export { groupFindings } from "./check/group.js";
export type { FindingGroup } from "./check/group.js";

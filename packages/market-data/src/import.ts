export { importFiles } from "./import/import-files.js";
export type { ImportedFile, ImportOptions, ImportReport } from "./import/import-files.js";
export type { ConflictRule, TableChange } from "./import/merge.js";
export type { Assumption } from "./import/notes.js";

// For Indexwright's own packages. No one else may rely on it, but their released versions do, with any later core.

export { requireOptional } from "./optional.js";
export { mergeTables } from "./tables/merge.js";
export { mapPacked, packedForm, tableOf } from "./tables/packed.js";
export type { PackedTable } from "./tables/packed.js";
export { RampWriter } from "./tables/ramps.js";

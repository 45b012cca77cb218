// For Indexwright's own packages. Nothing that only this file exports is promised to stay.

export { requireOptional } from "./optional.js";
export { mergeTables } from "./tables/merge.js";
export { mapPacked, packedForm, tableOf } from "./tables/packed.js";
export type { PackedTable } from "./tables/packed.js";
export { RampWriter } from "./tables/ramps.js";

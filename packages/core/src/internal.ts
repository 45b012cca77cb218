// For Indexwright's own packages. Nothing that only this file exports is promised to stay.

export { requireOptional } from "./optional.js";

import { equalWeights, type Weighter } from "@indexwright/core";

/** §1.5. */
export const weighter: Weighter = { weigh: equalWeights };

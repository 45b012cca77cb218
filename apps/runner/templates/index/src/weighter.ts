import { capitalisationWeights, capped, type Weighter } from "@indexwright/core";
import type { Params } from "./params.js";

/** By market capitalisation. What is over the cap goes to the other members, pro rata. */
export function weighter({ cap }: Params): Weighter {
  return { weigh: (input) => capped(capitalisationWeights(input, "USD"), { cap }) };
}

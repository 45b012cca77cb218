import type { Market } from "@indexwright/core";
import type { Finding } from "@indexwright/core/host";
import { historiesOf } from "./history.js";
import { stepsOf } from "./steps.js";

/** The faults that show when a dataset's rows are held against each other. They depend on the dataset alone. */
export function checkDataset(market: Market): Finding[] {
  const findings: Finding[] = [];
  for (const history of historiesOf(market)) stepsOf(market, history, findings);
  return findings;
}

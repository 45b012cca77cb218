import { type Day, type Engine, formatDay, IndexwrightError } from "@indexwright/core";
import { dataEnd } from "@indexwright/core/host";
import { checkedAuthority } from "../history/authority.js";
import type { Authority } from "../history/bodies.js";

/** What is published cannot be taken back, so a mistyped year must not publish years of stale levels. */
const MOST_DAYS_PAST_DATA = 14;

export function checkedOverride(authority: Authority, { index, market }: Engine, to: Day): Authority {
  checkReach(to, dataEnd(index, market));
  return checkedAuthority(authority);
}

export function checkReach(to: Day, lastClose: Day): void {
  if (to <= lastClose + MOST_DAYS_PAST_DATA) return;
  const problem = `${formatDay(to)} is more than ${MOST_DAYS_PAST_DATA} days after the last close in the data.`;
  throw new IndexwrightError("config", problem, "Check the date, or add the data.");
}

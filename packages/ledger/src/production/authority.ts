import { type Day, formatDay, IndexwrightError, type Market } from "@indexwright/core";
import { checkedAuthority } from "../history/authority.js";
import type { Authority } from "../history/bodies.js";

/** What is published cannot be taken back, so a mistyped year must not publish years of stale levels. */
const MOST_DAYS_PAST_DATA = 14;

export function checkedOverride(authority: Authority, { lastDay = -Infinity }: Market, to: Day): Authority {
  checkReach(to, lastDay);
  return checkedAuthority(authority);
}

export function checkReach(to: Day, lastClose: Day): void {
  if (to <= lastClose + MOST_DAYS_PAST_DATA) return;
  const problem = `${formatDay(to)} is more than ${MOST_DAYS_PAST_DATA} days after the last close in the data.`;
  throw new IndexwrightError("config", problem, "Check the date, or add the data.");
}

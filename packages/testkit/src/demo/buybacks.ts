import { type Day, formatDay, type InputRow } from "@indexwright/core";
import type { History } from "../invented/history.js";
import { type Random, significant } from "../invented/random.js";

/** About a third of the companies announce in any two months, which is more than BUYJP has places for. */
const DAILY_CHANCE = 0.012;

/** A company's announcements. During `steady` they are large and frequent enough to keep it in the index. */
export function buybacks(
  { company: { id }, sessions }: History,
  random: Random,
  steady?: readonly [Day, Day],
): InputRow[] {
  return sessions.flatMap(({ day, shares }, at) => {
    const isSteady = steady !== undefined && day >= steady[0] && day <= steady[1] && at % 15 === 0;
    if (!isSteady && !random.chance(DAILY_CHANCE)) return [];
    const part = isSteady ? 0.03 : random.between(0.004, 0.04);
    return [{ date: formatDay(day), id, shares: significant(shares * part, 2) }];
  });
}

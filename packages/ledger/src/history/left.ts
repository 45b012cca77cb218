import { type Day, formatDay, parseDay } from "@indexwright/core";
import type { History } from "./history.js";
import { changedLevels, type ForwardCorrection, readForward, type RestatedLevel } from "./restatements.js";

/** How a day stands to the forward corrections that are in force. */
export interface LeftLevels {
  /** Those behind the day or the day before, oldest first. */
  readonly corrections: readonly ForwardCorrection[];
  /** The levels of those two days that stay as they were published, `before`, with the corrected ones, `after`. */
  readonly levels: readonly RestatedLevel[];
  /** Whether the day itself was calculated from the corrected state, or is going to be. */
  readonly goesOn: boolean;
}

/** `previous` is the calculation day before `day`. Undefined if a forward correction has left neither as it was. */
export async function leftLevels(history: History, day: Day, previous: Day): Promise<LeftLevels | undefined> {
  const forwards = (await history.corrections()).filter(({ kind }) => kind === "forward");
  if (forwards.length === 0) return undefined;
  const isAsked = (each: Day): boolean => previous <= each && each <= day;
  const left = (await history.leftDays()).filter(isAsked);
  if (left.length === 0) return undefined;

  const corrections: ForwardCorrection[] = [];
  for (const { entry, date } of forwards) {
    // One whose days have since been restated or withdrawn has left nothing.
    const [stands] = await history.inForce([{ entry, date: formatDay(Math.max(left[0]!, parseDay(date))) }]);
    const correction = await readForward(history.reader, entry);
    if (stands && left.some((each) => correction.from <= each && each <= correction.through))
      corrections.push(correction);
  }
  const levels = changedLevels(await history.levels(), await history.corrected.levels());
  return { corrections, levels: levels.filter((each) => isAsked(each.day)), goesOn: !left.includes(day) };
}

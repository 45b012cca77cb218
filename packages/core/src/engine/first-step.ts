import { type Day, formatDay, parseDay } from "@indexwright/calendars";
import { IndexwrightError } from "../errors.js";
import type { Note } from "../plugin/records.js";
import { beginFollowing } from "./following.js";
import { scalesToMeet } from "./history.js";
import { isLackOfData, startDay, withEarliestStart } from "./start.js";
import type { EngineStep, Scales } from "../plugin/state.js";
import type { Steps } from "./steps.js";

/** Runs the history once, unscaled, to learn where it ends. */
function scalesFrom(day: Day, steps: Steps): Scales {
  const { stages, baseDay } = steps;
  let step = steps.begin(day);
  while (step.state.day < baseDay) {
    const next = stages.nextDay(step.state.day);
    step = steps.advance(step.state, next, next >= baseDay);
  }
  if (step.record.explanations.length === 0 || (stages.market.lastDay ?? -Infinity) < baseDay) {
    const problem = `The history cannot be scaled, as there is no level on the base date, ${formatDay(baseDay)}.`;
    throw new IndexwrightError("missing-data", problem, "Add the data up to that day, or set a start.");
  }
  return scalesToMeet(stages.index.terms.base.level, step.record.explanations);
}

/** Why the data does not reach back to a day, if it does not. */
function obstacleOn(day: Day, steps: Steps): IndexwrightError | undefined {
  try {
    steps.begin(day);
    return undefined;
  } catch (error) {
    if (isLackOfData(error)) return error;
    throw error;
  }
}

/** An index's first day: that of its opening state, of its history before the base date, or of its start. */
export function firstStep(steps: Steps): EngineStep {
  const { index, market, schedule } = steps.stages;
  const { config, terms } = index;
  if (config.opening) return steps.takeOver(config.opening);
  if (terms.follows !== undefined) return beginFollowing(index, market, (day) => steps.begin(day));
  const historyFrom =
    terms.historyFrom === undefined || config.start !== undefined ? undefined : parseDay(terms.historyFrom);
  const notes: Note[] = [];
  if (historyFrom !== undefined && (market.firstDay ?? Infinity) <= historyFrom) {
    const obstacle = obstacleOn(historyFrom, steps);
    if (!obstacle) return steps.begin(historyFrom, scalesFrom(historyFrom, steps));
    const message = `The history from ${terms.historyFrom} is left out. ${obstacle.problem}`;
    notes.push({ kind: "warning", code: "history-left-out", message });
  }
  const day = startDay(index, market, schedule);
  const { state, record } = withEarliestStart(index, market, schedule, day, (on) => steps.begin(on));
  return { state, record: { ...record, notes: [...notes, ...record.notes] } };
}

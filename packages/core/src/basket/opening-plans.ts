import { type Day, formatDay } from "@indexwright/calendars";
import { IndexwrightError } from "../errors.js";
import type { Note } from "../plugin/records.js";
import type { DayInput } from "../plugin/stages.js";
import type { Decision } from "../tables/decisions.js";
import { isDisrupted, ofType } from "./committee.js";
import { planOf, withSuccessors } from "./plan.js";
import type { Rules } from "./rules.js";
import type { Plan } from "./state.js";

/** The last review, if any of its steps are still to come. */
function pendingPlans({ day, targets, schedule, decisions }: DayInput, rules: Rules): Plan[] {
  return targets.flatMap((target) => {
    const plan = planOf(target, rules);
    const days = schedule.calendar.between(plan.adjustmentDay - 1, day);
    const stepsLeft = plan.stepsLeft - days.filter((each) => !isDisrupted({ day: each, decisions })).length;
    if (stepsLeft <= 0) return [];
    if (plan.weights.length > 0) return [{ ...plan, stepsLeft }];
    const problem = `The selection of ${formatDay(plan.selectionDay)} is not yet fully implemented on the opening day.`;
    throw new IndexwrightError(
      "config",
      problem,
      "Give its weights in the opening state, or open on a later day.",
    );
  });
}

/** The close at which a decision of a day was carried out. */
function closeFrom(decided: Day, input: DayInput): Day {
  const day = input.schedule.calendar.onOrAfter(decided);
  return isDisrupted({ ...input, day }) ? closeFrom(day + 1, input) : day;
}

function takenAsHeld({ id, otherId, day }: Decision): Note {
  const message =
    `${id} is taken to have been held when ${otherId} replaced it on ${formatDay(day)}, so the pending review drops it. ` +
    `If it was only selected, give its weight to ${otherId} in the opening selection.`;
  return { kind: "warning", code: "opening-replacement", id: id!, message };
}

/**
 * The pending review, after the replacements since its selection. An opening state does not say what was held at the
 * time, but a successor that is not held can have got no shares, only a place in the review.
 */
export function openingPlans(
  input: DayInput,
  isHeld: (id: string) => boolean,
  rules: Rules,
): { plans: Plan[]; notes: Note[] } {
  const notes: Note[] = [];
  const plans = pendingPlans(input, rules).map((selected) =>
    ofType(input.decisions, "replace").reduce((plan, decision) => {
      const day = closeFrom(decision.day, input);
      if (day < plan.selectionDay || !plan.weights.some(({ id }) => id === decision.id)) return plan;
      if (!isHeld(decision.otherId!))
        return withSuccessors(plan, [decision], () => false, input.market.on(day));
      if (decision.day >= plan.selectionDay) notes.push(takenAsHeld(decision));
      return plan;
    }, selected),
  );
  return { plans, notes };
}

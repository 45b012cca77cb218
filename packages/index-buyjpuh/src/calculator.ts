import { type Calculator, type DayInput, Decimal, type Note, type Step } from "@indexwright/core";
import { calculate, start, type State, warning } from "./level.js";
import type { Params } from "./params.js";
import { takeOver } from "./take-over.js";
import { namesOf } from "./underlying.js";

/** A day's level, with a warning on the first day of each outage. */
function step(before: State, input: DayInput, params: Params): Step<State> {
  const result = calculate(before, input, params);
  const { underlying, disruption, withoutUnderlying } = result.state;
  const notes: Note[] = [];
  if (withoutUnderlying?.since === input.day) {
    notes.push(
      warning("no-underlying", `${namesOf(underlying)} has no level, so the index has none until both do.`),
    );
  } else if (disruption?.since === input.day && result.levels.length === 0) {
    const message = `The USD/JPY spot or forward is missing, so the index has no level for up to ${params.estimateAfterDays} days.`;
    notes.push(warning("missing-rates", message));
  }
  const isExtended = input.decisions.some(({ type, day }) => type === "extend" && day > before.day);
  if (isExtended && !(disruption ?? withoutUnderlying ?? before.disruption ?? before.withoutUnderlying)) {
    notes.push(
      warning("nothing-to-extend", "The extend decision has no effect, as nothing is disrupted on its date."),
    );
  }
  return { ...result, notes };
}

/** §3: the underlying in USD, plus a yen forward that is sold each month and resized each day. */
export function calculator(params: Params): Calculator<State> {
  return {
    decisionTypes: ["disruption", "extend", "successor"],
    start: (input, baseLevel) => start(input, new Decimal(baseLevel), params),
    step: (state, input) => step(state, input, params),
    takeOver: (books, input) => takeOver(books, input, params),
  };
}

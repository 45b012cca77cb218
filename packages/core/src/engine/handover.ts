import { type Day, formatDay } from "@indexwright/calendars";
import type { Method } from "../plugin/method.js";
import type { Note } from "../plugin/records.js";
import type { DayInput } from "../plugin/stages.js";
import type { EngineState } from "../plugin/state.js";
import { keptReviews } from "../schedule/schedule.js";
import type { Stages } from "./stages.js";

function changesIn({ index }: Stages, after: Day, through: Day): Method[] {
  return index.methods.filter(({ from }) => after < from && from <= through);
}

/** The calculator's state as the calculator of `input.day` takes it, after any change of plugin since it was made. */
export function handedOver(stages: Stages, state: EngineState, input: DayInput): unknown {
  if (stages.index.config.calculator) return state.calculator;
  return changesIn(stages, state.day, input.day).reduce(
    (carried, { handover, calculator, plugin }) =>
      handover && calculator.migrate
        ? calculator.migrate(carried, input, handover.previous, plugin!)
        : carried,
    state.calculator,
  );
}

function handoverNotes({ from, plugin, handover }: Method): Note[] {
  if (!handover) return [];
  const { previous, name, lapsed } = handover;
  const whose = plugin === previous ? `another version of ${plugin}` : `${plugin} (${name})`;
  const message = `From ${formatDay(from)} it is calculated by ${whose}.`;
  const lapse = `The plugin that takes over has no parameter ${lapsed.join(" or ")}, so what was set for that lapses.`;
  return [
    { kind: "notice", code: "plugin-changed", message },
    ...(lapsed.length > 0 ? [{ kind: "warning", code: "parameter-lapsed", message: lapse } as const] : []),
  ];
}

/** What the first day of a method says about the change. */
export function changeNotes(stages: Stages, after: Day, day: Day): Note[] {
  if (stages.index.methods.length === 1) return [];
  return changesIn(stages, after, day).flatMap((method) => [
    ...handoverNotes(method),
    ...keptReviews(stages.index, method, stages.market.exchanges).map(({ earlier, later }): Note => {
      const [selected, adjusted] = [earlier.selectionDay, earlier.adjustmentDay].map(formatDay);
      const message = `The change from ${formatDay(method.from)} would select the review of ${adjusted} on ${formatDay(later.selectionDay)}. It is held once, on its earlier dates, with the selection on ${selected}.`;
      return { kind: "warning", code: "review-kept", message };
    }),
  ]);
}

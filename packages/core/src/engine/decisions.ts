import { type Day, formatDay, type Review, type Schedule } from "@indexwright/calendars";
import type { Place } from "../errors.js";
import type { Calculator } from "../plugin/stages.js";
import { type Decision, refusedDecision, removedSince } from "../tables/decisions.js";

/** One index's committee decisions, and the two types that the engine itself carries out. */
export class Decisions {
  readonly #places: ReadonlyMap<Decision, Place>;
  readonly #all: readonly Decision[];

  constructor(places: ReadonlyMap<Decision, Place>) {
    this.#places = places;
    this.#all = [...places.keys()];
  }

  between(after: Day, through: Day): Decision[] {
    return this.#all.filter(({ day }) => after < day && day <= through);
  }

  placeOf(decision: Decision): Place | undefined {
    return this.#places.get(decision);
  }

  keepsComposition({ selectionDay }: Review): boolean {
    return this.#all.some(({ type, day }) => type === "keep_composition" && day === selectionDay);
  }

  terminated(after: Day, through: Day): boolean {
    return this.between(after, through).some(({ type }) => type === "terminate");
  }

  removed(from: Day, through: Day): Set<string> {
    return removedSince(this.between(-Infinity, through), from);
  }

  /** Refuses a decision that nothing would carry out, which would otherwise be skipped in silence. */
  check(
    after: Day,
    through: Day,
    calculator: Calculator,
    schedule: Schedule,
    isTriggered: (day: Day) => boolean = () => false,
  ): void {
    for (const decision of this.between(after, through)) {
      const { type, day } = decision;
      if (type === "keep_composition") {
        const { selectionDay } = schedule.onOrBefore(day);
        if (selectionDay === day || isTriggered(day)) continue;
        const others = [selectionDay, schedule.after(day).selectionDay]
          .filter(Number.isFinite)
          .map(formatDay);
        const nearest = others.length > 0 ? ` The nearest are ${others.join(" and ")}.` : "";
        throw refusedDecision(decision, `its date is not a selection day.${nearest}`);
      }
      if (type !== "terminate" && !calculator.decisionTypes?.includes(type)) {
        throw refusedDecision(decision, "this index's calculator has no such decision.");
      }
      if ((type === "set_price" || type === "disruption") && !schedule.calendar.includes(day)) {
        throw refusedDecision(decision, "the index is not calculated on its date.");
      }
    }
  }
}

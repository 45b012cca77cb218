import { type Composition, formatDay, type SelectionRecord, sum } from "@indexwright/core";
import { firstFault } from "./difference.js";
import { type Fault, landmarks, repeatDay, type Subject } from "./subject.js";

export interface WeightBounds {
  readonly min?: number;
  readonly max?: number;
}

/** Far above the rounding of doubles, and far below any weight that matters. */
const SLACK = 1e-9;

function selectionFault(
  { selectionDay, members }: SelectionRecord,
  { min = 0, max = 1 }: WeightBounds,
): Fault {
  const stray = members.find(({ weight }) => weight < min - SLACK || weight > max + SLACK);
  return (
    stray &&
    `The selection of ${formatDay(selectionDay)} gives ${stray.id} a weight of ${stray.weight}, outside ${min} to ${max}.`
  );
}

function basketFault(date: string, { series, holdings }: Composition): Fault {
  const total = sum(holdings.map(({ weight }) => weight));
  if (Math.abs(total - 1) <= SLACK) return undefined;
  return `On ${date} the weights of the holdings of ${series} sum to ${total}, not to 1.`;
}

/** The engine itself refuses target weights that are negative, are not numbers or do not sum to 1. */
export function weightsValid(subject: Subject, bounds: WeightBounds = {}): Fault {
  const selections = subject.days.flatMap(({ record }) => record.selections);
  return (
    firstFault(selections, (selection) => selectionFault(selection, bounds)) ??
    firstFault(landmarks(subject), (at) => {
      const { day, explanations } = repeatDay(subject, at, subject.market, { explain: true }).record;
      return firstFault(
        explanations,
        ({ composition }) => composition && basketFault(formatDay(day), composition),
      );
    })
  );
}

import { type Day, Engine, type Market, type SeriesLevel } from "@indexwright/core";
import { dataEnd, dependencyOrder, publishedBy, recordUpTo } from "@indexwright/core/host";
import { addRecord, emptyResults } from "@indexwright/results/internal";
import type { Prepared } from "../data/prepare.js";
import type { ProjectIndex } from "../indices/indices.js";
import { type Output, outputOf, withDisclosureFor } from "./output.js";

/** An index with those whose series it reads. */
export interface Step {
  readonly subject: ProjectIndex;
  readonly underlyings: readonly string[];
  /** Whether another index reads its series. */
  readonly isRead: boolean;
}

/** What a run asks of one index. */
export interface Task extends Pick<Step, "isRead"> {
  /** The index stops earlier where its data does. */
  readonly to: Day;
  readonly withDisclosure: boolean;
}

/** In dependency order. Wherever indices are calculated, the failure that is reported is the first in this order. */
export function stepsOf(indices: readonly ProjectIndex[], market: Market): Step[] {
  const subjects = new Map(indices.map((each) => [each.index, each]));
  const order = dependencyOrder([...subjects.keys()], market);
  const read = new Set([...order.values()].flat());
  return [...order].map(([index, underlyings]) => ({
    subject: subjects.get(index)!,
    underlyings: underlyings.map(({ id }) => id),
    isRead: read.has(index),
  }));
}

export function tasksOf(project: Prepared): (Step & { readonly task: Task })[] {
  const common = { to: project.to, withDisclosure: withDisclosureFor(project.indices) };
  return stepsOf(project.indices, project.market).map((step) => ({
    ...step,
    task: { ...common, isRead: step.isRead },
  }));
}

/** Calculates one index, on a market that has the levels of its underlyings. */
export function perform(
  { to: limit, isRead, withDisclosure }: Task,
  subject: ProjectIndex,
  market: Market,
  onDay?: (day: Day) => void,
): Output {
  const { index } = subject;
  const results = emptyResults(index.id, index.terms.disclosures);
  const levels: SeriesLevel[] = [];
  const engine = new Engine(index, market);
  const to = Math.min(limit, dataEnd(index, market));
  for (const step of engine.run(to)) {
    const record = recordUpTo(to, engine, step);
    addRecord(results, record);
    if (isRead) levels.push(...publishedBy(record, index.config.opening));
    onDay?.(record.day);
  }
  return { ...outputOf(results, subject, withDisclosure), levels };
}

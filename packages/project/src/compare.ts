import { calculate, formatDay, groupBy, IndexwrightError } from "@indexwright/core";
import { counted } from "@indexwright/core/host";
import {
  addRecord,
  compareIndices,
  emptyResults,
  type IndexComparison,
  type IndexResults,
  type TrackRecord,
  trackRecordOf,
} from "@indexwright/results/internal";
import { type Config, overridden } from "./config/config.js";
import { prepare, type Prepared } from "./data/prepare.js";
import type { ProjectIndex } from "./indices/indices.js";
import { findIndex, unknownIndex } from "./indices/lookup.js";
import { withHintForUnlisted } from "./data/underlyings.js";
import type { Listener } from "./options.js";
import { stepsOf } from "./run/task.js";

export interface CompareOptions {
  /** An index, or one of its series: the one to measure against. */
  readonly index: string;
  /** The other. */
  readonly with: string;
  /** The last day to calculate, as YYYY-MM-DD. */
  readonly to?: string;
}

export interface Comparison extends IndexComparison {
  /** What every output has to say about the two indices. */
  readonly disclosures: readonly { readonly id: string; readonly disclosures: readonly string[] }[];
  /** Whether the config says that the data is invented. */
  readonly invented: boolean;
}

/** Calculates some indices, and no others but those that they read. */
function resultsOf(ids: readonly string[], project: Prepared, listener: Listener): Map<string, IndexResults> {
  const { indices, market, to } = project;
  const steps = stepsOf(indices, market);
  const needed = new Set(ids);
  for (const { subject, underlyings } of steps.toReversed())
    if (needed.has(subject.index.id)) for (const id of underlyings) needed.add(id);
  const all = steps.map(({ subject }) => subject.index).filter(({ id }) => needed.has(id));

  const results = new Map(ids.map((id) => [id, emptyResults(id)]));
  const deciders: string[] = [];
  for (const record of calculate(all, market, { limit: to })) {
    const { index, day, decisions } = record;
    if (results.has(index)) addRecord(results.get(index)!, record);
    deciders.push(...decisions.map(() => index));
    listener.onProgress?.(all.findIndex(({ id }) => id === index) / all.length, `${index} ${formatDay(day)}`);
  }
  // A second entry for one index has another id, and so misses the first one's decisions.
  const decided = groupBy(deciders, (id) => id);
  const [own = 0, other = 0] = ids.map((id) => decided.get(id)?.length);
  if (own !== other) {
    listener.onWarning?.(
      `${ids[0]} has ${counted(own, "committee decision")} and ${ids[1]} has ${other}, which can itself make them differ. ` +
        "To compare methods alone, give each decision a row for both.",
    );
  }
  return results;
}

/** An id stands for all of an index's series, but for one that it is compared with. */
function trackRecord(
  [name, other]: readonly [string, string],
  { index }: ProjectIndex,
  results: IndexResults,
  { to }: Prepared,
): TrackRecord {
  const record = trackRecordOf(
    results,
    index.series.filter((series) => name === series.name || (name === index.id && other !== series.name)),
  );
  if (record.series.length > 0) return record;
  const problem = `It has no level up to ${formatDay(to)}, so there is nothing to compare.`;
  throw new IndexwrightError("missing-data", problem, "Calculate to a later day.", { index: index.id });
}

export async function compare(
  config: Config,
  options: CompareOptions,
  listener: Listener,
): Promise<Comparison> {
  const project = await prepare(overridden(config, { to: options.to }), listener);
  const { indices } = project;
  const names = [options.index, options.with];
  const subjects = names.map((name) => {
    const found = findIndex(name, indices);
    if (found) return found;
    throw unknownIndex(name, indices);
  });
  const ids = subjects.map(({ index }) => index.id);
  try {
    const results = resultsOf(ids, project, listener);
    const [a, b] = subjects.map((each, at) =>
      trackRecord([names[at]!, names[1 - at]!], each, results.get(ids[at]!)!, project),
    );
    return {
      ...compareIndices(a!, b!),
      disclosures: [...new Set(subjects)].map(({ index: { id, terms } }) => ({
        id,
        disclosures: terms.disclosures ?? [],
      })),
      invented: config.invented,
    };
  } catch (error) {
    throw withHintForUnlisted(error, indices);
  }
}

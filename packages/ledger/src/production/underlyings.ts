import { type Day, parseDay, type SeriesLevel } from "@indexwright/core";
import type { Reader } from "../chain/reader.js";
import { History } from "../history/history.js";
import type { Inputs } from "../inputs/inputs.js";

/** An index that another reads, as it is published at one moment. */
export interface Underlying {
  readonly index: string;
  readonly levels: readonly SeriesLevel[];
  /** The last day for which its levels are settled. */
  readonly through: Day;
}

/** Decades of levels take megabytes. */
const MOST_KEPT = 32;

/**
 * The levels that one publication read last, for the next index on the same underlying. They are kept under the hash
 * of their last state, which vouches for every entry that they come from.
 */
const kept = new WeakMap<Inputs, Map<string, SeriesLevel[]>>();

export async function readUnderlying(reader: Reader, index: string, inputs: Inputs): Promise<Underlying> {
  const history = new History(reader, index).corrected;
  const position = await history.position();
  if (!position) return { index, levels: await history.levelsAndBaskets(), through: -Infinity };
  const { next, hash } = position.checkpoint;
  const recent = kept.get(inputs) ?? new Map<string, SeriesLevel[]>();
  const levels = recent.get(hash) ?? (await history.levelsAndBaskets());
  recent.delete(hash);
  kept.set(inputs, recent.set(hash, levels));
  if (recent.size > MOST_KEPT) recent.delete(recent.keys().next().value!);
  return { index, levels, through: next === undefined ? Infinity : parseDay(next) - 1 };
}

import { isDeepStrictEqual } from "node:util";
import { type Day, type Engine, formatDay, type Index, IndexwrightError } from "@indexwright/core";
import type { Reader } from "../chain/reader.js";
import type { Change } from "../inputs/changes.js";
import { type Audit, audit } from "./audit.js";
import type { Basis } from "./bodies.js";
import { describeCorrection, lackedBy, uncorrectedIn } from "./earlier.js";
import { Engines } from "./engines.js";
import { History } from "./history.js";
import type { IndexLoader } from "./method.js";
import { type Program, Programs } from "./programs.js";
import { blockAt, type StoredBlock } from "./stored-blocks.js";

export interface Replayed extends Audit {
  readonly engine: Engine;
  readonly isStored: boolean;
  /** Set if other code gives what was published, with other reasons or notes. */
  readonly hasOtherReasons?: boolean;
}

/** What came of trying all the code at hand on a block. */
export interface Attempt {
  /** The replay that came closest. Absent if no code could be loaded. */
  readonly best?: Replayed;
  /** Why some code could not be. */
  readonly failure?: IndexwrightError;
  /** How the installed code differs from the recorded. */
  readonly changes: readonly string[];
  /** Whether the very code that was recorded has been tried. */
  readonly hasTriedOwn: boolean;
  /** Whether the ledger stores code that may not be run. */
  readonly isWithheld: boolean;
}

/** No code at hand gives what was published. The ledger's records can be read all the same. */
export class CodeNeededError extends IndexwrightError {}

/** Lower is better: the whole block, then but for its reasons, then but for corrections, then as much as possible. */
function shortfall({ divergence, earlier, hasOtherReasons }: Replayed, { mark }: StoredBlock): number {
  if (divergence) return divergence.inState ? 3 : 4 + Math.max(0, mark.day - divergence.day);
  return earlier.length > 0 ? 2 : Number(hasOtherReasons === true);
}

const isLoud = ({ isQuiet }: Change): boolean => !isQuiet;

/** Calculates a block's days again, from the state before it and the ledger alone, and compares them. */
export class Replay {
  readonly engines: Engines;
  readonly #programs: Programs;

  constructor(
    readonly reader: Reader,
    load: IndexLoader,
  ) {
    this.engines = new Engines(reader);
    this.#programs = new Programs(reader, load);
  }

  /** Tries the installed code and then any stored code, until one reproduces the block. */
  async attempt(block: StoredBlock, explain = false): Promise<Attempt> {
    const { index: id, mark } = block;
    let [best, failure]: [Replayed?, IndexwrightError?] = [];
    let installed: Change[] = [];
    let hasTriedOwn = false;
    for await (const { index, isStored, changes } of this.#programs.for(id, mark.basis.method)) {
      if (index instanceof IndexwrightError) {
        if (isStored || !failure) failure = index;
        continue;
      }
      const reaching = changes?.filter(({ from }) => from <= mark.day);
      if (reaching && !isStored) installed = reaching.filter(isLoud);
      const isOther = reaching?.some(isLoud) ?? (installed.length > 0 || failure !== undefined);
      // Another method stands in only where the day's own cannot be had with its code.
      if (!reaching && !isOther && !isStored) continue;
      const replayed = { ...(await this.#runWith(index, block, explain, isOther)), isStored };
      if (!best || shortfall(replayed, block) < shortfall(best, block)) best = replayed;
      hasTriedOwn ||= reaching?.length === 0;
      if (hasTriedOwn || shortfall(best, block) === 0) break;
    }
    const isWithheld = await this.#programs.withholds(id, mark.basis.method);
    return {
      best,
      failure,
      changes: installed.map(({ description }) => description),
      hasTriedOwn,
      isWithheld,
    };
  }

  /** Refuses to go on from a replay that does not give what was published, unless a correction explains that. */
  async run(block: StoredBlock, explain = false): Promise<Replayed> {
    const attempt = await this.attempt(block, explain);
    if (attempt.best && !attempt.best.divergence) return attempt.best;
    throw codeNeeded(block, attempt);
  }

  /**
   * An engine that goes on from the stored state in the entry `state`. Code that is not the recorded one has to
   * reproduce the days before that state first.
   */
  async standing(id: string, basis: Basis, state: number): Promise<Engine> {
    let block: StoredBlock | undefined;
    const isProved = async ({ changes }: Program, index: Index): Promise<boolean> => {
      if (changes && !changes.some(isLoud)) return true;
      block ??= await this.#blockOf(id, state);
      return !(await this.#runWith(index, block, false, true)).divergence;
    };
    for await (const program of this.#programs.for(id, basis.method)) {
      const { index } = program;
      if (!(index instanceof IndexwrightError) && (await isProved(program, index)))
        return this.engines.on(index, basis);
    }
    block ??= await this.#blockOf(id, state);
    throw codeNeeded(block, await this.attempt({ ...block, mark: { ...block.mark, basis } }));
  }

  /** Whether the installed code is other than a method's, so that the next `publish` will check its days again. */
  async isNewTo(id: string, { method }: Basis): Promise<boolean> {
    const installed = (await this.#programs.for(id, method).next()).value;
    return installed?.changes?.some((change) => isLoud(change) && change.from === -Infinity) === true;
  }

  /** The block that calculated a state. One that only stores it again, as a withdrawal does, shows nothing. */
  async #blockOf(id: string, state: number): Promise<StoredBlock> {
    const history = new History(this.reader, id);
    const marks = await history.allMarks();
    const at = marks.findIndex(({ entry }) => entry === state);
    const block = await blockAt(history, marks, at);
    const { from = state } = block.mark;
    return block.start?.day === block.end.day && from < state ? this.#blockOf(id, from) : block;
  }

  /** Other code may give its reasons in other words. The same code may not. */
  async #runWith(
    index: Index,
    block: StoredBlock,
    explain: boolean,
    isOther: boolean,
  ): Promise<Omit<Replayed, "isStored">> {
    const own = block.mark.basis;
    const lacking = lackedBy(await this.engines.method(own), index);
    const hasDays = block.records.length > 0;
    const stretch = hasDays ? block : { ...block, records: await this.#daysLeadingTo(block) };
    const on = async (basis: Basis): Promise<Omit<Replayed, "isStored">> => {
      const engine = await this.engines.on(index, basis, explain);
      const found = audit(engine, stretch, hasDays ? "reasons" : "published", lacking);
      if (!found.divergence || found.divergence.inState || !isOther || !hasDays) return { engine, ...found };
      const inResults = audit(engine, stretch, "published", lacking);
      const goesFurther = inResults.steps.length > found.steps.length;
      return { engine, ...inResults, hasOtherReasons: goesFurther || !inResults.divergence };
    };
    // History before the base date is scaled by where it ends, so it reads later rows.
    const isScaled = block.start?.scales !== undefined || block.end.scales !== undefined;
    const like = isScaled ? own : await this.engines.lastLike(own, block.index, block.mark.day);
    const replayed = await on(like);
    const isClean = !replayed.divergence && replayed.earlier.length === 0;
    return isClean || isDeepStrictEqual(like, own) ? replayed : on(own);
  }

  /** A block without days stores a state from the middle of days that another block has. */
  async #daysLeadingTo({ index, mark, start }: StoredBlock): Promise<StoredBlock["records"]> {
    const records = await new History(this.reader.asOf(mark.entry), index).corrected.records(start?.day);
    return records.filter(({ day }) => day <= mark.day);
  }
}

/** How to come by code that reproduces a block. */
export function remedyFor({ best, failure, changes, hasTriedOwn, isWithheld }: Attempt): string {
  if (hasTriedOwn)
    return "It is the code that was recorded, so that depends on something else, or the ledger was rewritten.";
  const known = [...changes, ...(failure && best ? [failure.problem.replace(/\.$/, "")] : [])];
  const install = `Use the code that calculated it${known.length > 0 ? `: ${known.join("; ")}` : ""}.`;
  if (isWithheld)
    return `${install} The ledger stores code, which --stored-code runs with your rights: add that if you trust its source.`;
  return known.length > 0 || !best
    ? install
    : "Either a plugin has changed without a new version, or the ledger was rewritten.";
}

function codeNeeded({ index }: StoredBlock, attempt: Attempt): CodeNeededError {
  const { best, failure } = attempt;
  const { day, description } = best?.divergence ?? {};
  const problem =
    day === undefined
      ? (failure?.problem ?? "Its last method is not that of the installed code.")
      : `The ${best!.isStored ? "stored" : "installed"} code does not reproduce ${formatDay(day)} as it was published: ${description}.`;
  return new CodeNeededError("calculation", problem, remedyFor(attempt), { index }, { cause: failure });
}

/** Why a replay has no step for a day that an earlier release published. */
export function earlierRelease({ earlier }: Replayed, day: Day): string {
  const corrections = uncorrectedIn(earlier.filter((each) => each.day <= day)).map(describeCorrection);
  return `An earlier release calculated ${formatDay(day)}, without ${corrections.join(" And without ")}`;
}

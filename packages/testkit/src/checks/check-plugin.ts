import { type IndexPlugin, IndexwrightError } from "@indexwright/core";
import { describePlace } from "@indexwright/core/host";
import { inventedMarket } from "../invented/market.js";
import type { IndexSetup, MarketSource } from "../setup.js";
import { levelContinuous } from "./continuity.js";
import { noLookAhead } from "./look-ahead.js";
import { resumable, rowOrderIrrelevant, sameOutputTwice } from "./repeatable.js";
import { type Fault, type Subject, subjectOf } from "./subject.js";
import { type WeightBounds, weightsValid } from "./weights.js";

export interface CheckOptions {
  /** By default `inventedMarket()`. */
  readonly market?: MarketSource;
  /** An ISO date. By default the market's last day. */
  readonly to?: string;
  /** The guideline's floor and cap for target weights. */
  readonly weights?: WeightBounds;
  /** The fraction by which a level may move on a still day, besides its last published place. By default 0.00001, or 0.005 for one of `defineOverlay`. */
  readonly tolerance?: number;
}

/** What the checks met. A market without reviews or actions proves little. */
export interface Coverage {
  readonly days: number;
  readonly selections: number;
  /** The types of the adjustments that the calculator recorded, sorted. */
  readonly adjustments: readonly string[];
}

function refusal(
  plugin: string | undefined,
  faults: readonly (readonly [string, string])[],
  cause?: unknown,
): IndexwrightError {
  const lines = faults.map(([check, fault]) => `\n  ${check}: ${fault}`);
  const count = faults.length === 1 ? "a check" : `${faults.length} checks`;
  return new IndexwrightError(
    "plugin",
    `The plugin fails ${count}.${lines.join("")}`,
    "",
    { plugin },
    { cause },
  );
}

/** The first run went through, so an error in a later one is a finding of the check that made it. */
function attempt(check: () => Fault): Fault {
  try {
    return check();
  } catch (error) {
    if (error instanceof IndexwrightError) return `The calculation stops under this check. ${error.message}`;
    throw error;
  }
}

function firstRun(given: IndexPlugin | IndexSetup, { market = inventedMarket(), to }: CheckOptions): Subject {
  try {
    return subjectOf(given, market, to);
  } catch (error) {
    if (!(error instanceof IndexwrightError) || error.reason !== "plugin" || error.place.stage !== "weighter")
      throw error;
    const where = describePlace({ id: error.place.id, day: error.place.day });
    throw refusal(error.place.plugin, [["weights valid", `${where}: ${error.problem}`]], error);
  }
}

/**
 * Runs the checks that any plugin must pass, and throws an error that names each one that fails.
 *
 * @example
 * ```ts
 * it("conforms", () => void checkPlugin(plugin, { weights: { max: 0.1 } }));
 * ```
 */
export function checkPlugin(given: IndexPlugin | IndexSetup, options: CheckOptions = {}): Coverage {
  const subject = firstRun(given, options);
  const { id } = subject.freshIndex().config.plugin;
  // The other checks compare with the first run, which means nothing if it cannot be repeated.
  const unrepeatable = attempt(() => sameOutputTwice(subject));
  if (unrepeatable) throw refusal(id, [["same output twice", unrepeatable]]);

  const unresumable = attempt(() => resumable(subject));
  const faults = Object.entries({
    resumable: unresumable,
    // These two resume single days.
    "no look-ahead": unresumable ? undefined : attempt(() => noLookAhead(subject)),
    "weights valid": unresumable ? undefined : attempt(() => weightsValid(subject, options.weights)),
    "row order irrelevant": attempt(() => rowOrderIrrelevant(subject)),
    "level continuous": attempt(() => levelContinuous(subject, options.tolerance)),
  }).filter((entry): entry is [string, string] => entry[1] !== undefined);
  if (faults.length > 0) throw refusal(id, faults);

  const records = subject.days.map(({ record }) => record);
  return {
    days: records.length,
    selections: records.flatMap(({ selections }) => selections).length,
    adjustments: [
      ...new Set(records.flatMap(({ adjustments }) => adjustments.map(({ type }) => type))),
    ].sort(),
  };
}

import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { calculate, type IndexPlugin, IndexwrightError, parseDay } from "@indexwright/core";
import {
  addRecord,
  compareIndices,
  emptyResults,
  type IndexComparison,
  type TrackRecord,
  trackRecordOf,
} from "@indexwright/results/internal";
import type { CheckOptions } from "../checks/check-plugin.js";
import { inventedMarket } from "../invented/market.js";
import { configureAll, type IndexSetup, marketFor, type MarketSource, unpack } from "../setup.js";
import { readBaseline, writeBaseline } from "./baseline.js";

function calculated(given: IndexPlugin | IndexSetup, source: MarketSource, to?: string): TrackRecord {
  const { tables, start } = unpack(source);
  const indices = configureAll(given, start);
  const [{ id, series }] = indices;
  const results = emptyResults(id);
  for (const record of calculate(indices, marketFor(indices, tables), { to: to ? parseDay(to) : undefined }))
    if (record.index === id) addRecord(results, record);
  const record = trackRecordOf(results, series);
  if (record.series.length > 0) return record;
  const problem = "It has no level on this market, so there is nothing to compare.";
  throw new IndexwrightError("config", problem, "Give it an earlier start.", { index: id });
}

/** Recording fails the test, or a file that was never committed would pass for ever. */
function stored(file: string, current: TrackRecord): TrackRecord {
  if (existsSync(file)) return readBaseline(file, current.id);
  writeBaseline(file, current);
  const problem = "It was missing, so nothing was compared. It now holds the present results.";
  throw new IndexwrightError("config", problem, "Commit it, and run the tests again.", { file });
}

function asReleased({ id, series, targets }: TrackRecord): TrackRecord {
  const released = (name: string): string => `the released ${name}`;
  return {
    id: released(id),
    series: series.map((each) => ({ ...each, name: released(each.name) })),
    targets,
  };
}

const percent = (fraction = NaN): string =>
  Number.isNaN(fraction) ? "none" : `${(fraction * 100).toFixed(2)}%`;

function faultsIn({ index, firstDifference, series, reviews, reviewsCompared }: IndexComparison): string[] {
  const first =
    firstDifference &&
    `The first day that differs is ${firstDifference.date}: ${firstDifference.description}.`;
  const moved = series
    .filter((each) => each.firstDifference)
    .map(
      ({ index: before, with: now, relativeReturn, trackingError }) =>
        `${now.series} ends at ${now.level} in place of ${before.level}. ` +
        `Relative return: ${percent(relativeReturn)}. Tracking error: ${percent(trackingError)}.`,
    );
  return [
    ...(first ? [first] : []),
    ...moved,
    ...(reviews.length > 0 ? [`Reviews that differ: ${reviews.length} of ${reviewsCompared}.`] : []),
    ...index.unmatched.map((name) => `Nothing takes the place of ${name}.`),
  ];
}

/**
 * Throws unless an index has the levels and selections of its release. A new series is no difference.
 * `released` is that release's plugin or config, or the file of its results, which is written if it is missing.
 *
 * @example
 * ```ts
 * it("moves no level", () => void checkUnchanged(plugin, new URL("released.json", import.meta.url)));
 * ```
 */
export function checkUnchanged(
  given: IndexPlugin | IndexSetup,
  released: IndexPlugin | IndexSetup | URL | string,
  { market = inventedMarket(), to }: Pick<CheckOptions, "market" | "to"> = {},
): IndexComparison {
  const current = calculated(given, market, to);
  const source = released instanceof URL ? fileURLToPath(released) : released;
  const isFile = typeof source === "string";
  const before = isFile ? stored(source, current) : calculated(source, market, to);
  const comparison = compareIndices(asReleased(before), current);
  const faults = faultsIn(comparison).map((fault) => `\n  ${fault}`);
  if (faults.length === 0) return comparison;
  const remedy =
    "Undo the change, or put it behind a parameter whose default changes nothing. " +
    "If it is meant, the next release is a major one, or the first: " +
    (isFile
      ? `delete ${source}, and run the tests again to record it anew.`
      : "compare with that from then on.");
  throw new IndexwrightError("plugin", `It differs from its release.${faults.join("")}`, remedy, {
    index: current.id,
  });
}

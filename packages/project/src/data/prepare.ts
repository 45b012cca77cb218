import { type Day, formatDay, type Index, IndexwrightError, type Market } from "@indexwright/core";
import { checkNames, dataEnd, type Finding } from "@indexwright/core/host";
import type { DatasetInput } from "@indexwright/market-data";
import type { Config } from "../config/config.js";
import type { ProjectIndex } from "../indices/indices.js";
import { loadWithUnderlyings, withHintForUnlisted } from "./underlyings.js";
import { decisionsLeftOut, gridsOf } from "../indices/variants.js";
import type { Listener } from "../options.js";
import { admitData } from "./admission.js";
import { type MarketData, readMarket, type Trust } from "./market.js";

/** All that a calculation needs, loaded and checked. */
export interface Prepared {
  readonly config: Config;
  /** Those of the config, and then those that they depend on. */
  readonly indices: readonly ProjectIndex[];
  readonly market: Market;
  readonly inputs: readonly DatasetInput[];
  /** The last day to calculate, for the indices whose data reaches it. */
  readonly to: Day;
  readonly warnings: readonly Finding[];
}

export function lastCloseOf({ lastDay }: Market): Day {
  if (lastDay !== undefined) return lastDay;
  const remedy = "Check that it has the tables prices and securities, and that they use the same ids.";
  throw new IndexwrightError("missing-data", "The dataset has no close of any security.", remedy);
}

/** The last day that any of these has data for. A series that one calculates hides its rows of the levels table. */
export function lastDayOfAny(indices: readonly Index[], market: Market): Day {
  const calculated = new Set(indices.flatMap(({ series }) => series.map(({ name }) => name)));
  const onGiven = indices.filter(({ terms }) => !calculated.has(terms.follows ?? ""));
  return Math.max(lastCloseOf(market), ...onGiven.map((index) => dataEnd(index, market)));
}

function lastDay(wanted: Day | undefined, end: Day): { to: Day; warnings: Finding[] } {
  if (wanted === undefined || wanted <= end) return { to: wanted ?? end, warnings: [] };
  const message = `The data ends on ${formatDay(end)}, so the calculation ends there and not on ${formatDay(wanted)}.`;
  const remedy = "Add the later data to go further.";
  return {
    to: end,
    warnings: [{ severity: "warning", code: "data-ends", table: "prices", message, remedy }],
  };
}

/** A config's indices, with those that they depend on, and their data as it was read. */
export async function readAll(
  config: Config,
  trust: Trust = "content",
): Promise<{ indices: ProjectIndex[]; data: MarketData }> {
  const indices = await loadWithUnderlyings(config);
  if (indices.length === 0) {
    const remedy = 'Add one under "indices". "indexwright plugins" lists those that are bundled.';
    throw new IndexwrightError("config", `${config.file} has no index.`, remedy);
  }
  const configured = indices.map(({ index }) => index);
  checkNames(configured);
  return { indices, data: await readMarket(config, configured, trust) };
}

/** Loads a config's indices and their data, and refuses its errors. */
export async function prepare(config: Config, { onFindings }: Listener = {}): Promise<Prepared> {
  const { indices, data } = await readAll(config, "times");
  try {
    const all = indices.map(({ index }) => index);
    const findings = admitData(data, all, config.to);
    const { to, warnings: ofEnd } = lastDay(config.to, lastDayOfAny(all, data.market));
    const warnings = [...findings, ...decisionsLeftOut(indices, data.market), ...ofEnd];
    onFindings?.(warnings, gridsOf(indices));
    return { config, indices, market: data.market, inputs: data.inputs, to, warnings };
  } catch (error) {
    throw withHintForUnlisted(error, indices);
  }
}

import { calculate, configureIndex, datasetFromRows, formatDay, Market, parseDay } from "@indexwright/core";
import { smallMarket } from "@indexwright/testkit";
import { Inputs, type Ledger } from "../../src/index.js";
import { basket, overlay } from "./plugins.js";

/**
 * ALPHA starts at 1000 on 1 March 2021, half in A at $100 and half in C at €40 = $50.
 * So its level is 5 × A + 10 × C × EUR/USD until a rebalance. It selects on 12 March, and adjusts on the 19th.
 */
export function market(to = "2021-04-30") {
  return smallMarket({ from: "2021-02-01", to })
    .security(["A", "B"])
    .security("C", { exchange: "XETR", currency: "EUR", country: "DE", close: 40 })
    .fx("EUR", "USD", 1.25, { forward: 1.26 })
    .members("pool", ["A", "C"]);
}

export const ALPHA = { plugin: "basket" };
export const TWICE = { plugin: "overlay" };

/** Makes an index from plain JSON, as the runner does from a config. */
export function indexOf(source, { version = "1.0.0", plugins = {} } = {}) {
  const { plugin, start, changes, ...rest } = source;
  const index = configureIndex({
    ...rest,
    plugin: { basket, overlay, ...plugins }[plugin],
    start: start && parseDay(start),
    changes: changes?.map(({ from, params }) => ({ from: parseDay(from), params })),
  });
  return { index, versions: { [plugin]: version }, source };
}

export const load = async (source) => indexOf(source);

export function production(data, sources = [ALPHA], code = {}) {
  const inputs = new Inputs(Market.of(datasetFromRows(data.tables ?? data)));
  return { indices: sources.map((source) => indexOf(source, code)), inputs };
}

export function publishTo(ledger: Ledger, to: string, data = market(), sources = [ALPHA]) {
  return ledger.publish(production(data, sources), { to: parseDay(to) });
}

export const AUTHORITY = { reason: "The vendor corrected a close", author: "Index Committee" };

export function restate(ledger: Ledger, data, sources = [ALPHA], options = {}) {
  return ledger.restate(production(data, sources), { ...AUTHORITY, load, ...options });
}

export function withdraw(ledger: Ledger, from: string, options = {}) {
  return ledger.withdraw({ ...AUTHORITY, from: parseDay(from), load, ...options });
}

/** The records of one backtest, as they would read back from JSON. */
export function backtest({ indices, inputs }, to: string) {
  const all = indices.map(({ index }) => index);
  return JSON.parse(JSON.stringify([...calculate(all, inputs.market, { to: parseDay(to) })]));
}

export async function recordsIn(ledger: Ledger) {
  const published = await ledger.read(load);
  const records = [];
  for (const { id } of await published.indices()) records.push(...(await published.records(id)));
  return records;
}

/** A series' levels by date. */
export async function levelsIn(ledger: Ledger, series = "ALPHA", asOf?: string) {
  const levels = await (await ledger.read(load, asOf)).levels(series.replace("-EUR", ""));
  return Object.fromEntries(
    levels.filter((each) => each.series === series).map(({ day, level }) => [formatDay(day), level]),
  );
}

/** The rows that were known on a date. */
export function cutAt(tables, date: string) {
  const isKnown = (row) => (row.date ?? row.ex_date ?? "") <= date;
  return Object.fromEntries(Object.entries(tables).map(([name, rows]) => [name, rows?.filter(isKnown)]));
}

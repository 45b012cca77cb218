import {
  configureIndex,
  datasetFromRows,
  type GivenParams,
  type Index,
  type IndexConfig,
  type IndexPlugin,
  type InputTables,
  Market,
  parseDay,
} from "@indexwright/core";
import { linked, seriesAmong } from "@indexwright/core/host";

/** An index's config, with ISO dates. */
export interface IndexSetup extends Omit<IndexConfig, "start" | "changes"> {
  readonly start?: string;
  readonly changes?: readonly {
    readonly from: string;
    readonly plugin?: IndexPlugin;
    readonly params?: GivenParams;
  }[];
  /** The indices whose series an overlay reads, unless the market's levels table has them. */
  readonly underlyings?: readonly (IndexPlugin | IndexSetup)[];
}

/** A small, invented or demo market, or plain rows by table. Its `start` is that of an index that sets none. */
export type MarketSource = InputTables | { readonly tables: InputTables; readonly start?: string };

export function unpack(source: MarketSource): { tables: InputTables; start?: string } {
  const { tables, start } = source;
  const isBare = tables === undefined || Array.isArray(tables);
  return isBare
    ? { tables: source as InputTables }
    : { tables: tables as InputTables, start: start as string | undefined };
}

/** The index, then its underlyings, each with stages that have never run. */
export function configureAll(given: IndexPlugin | IndexSetup, marketStart?: string): [Index, ...Index[]] {
  const setup: IndexSetup = "plugin" in given ? given : { plugin: given };
  const { start: own, changes, underlyings = [], ...rest } = setup;
  const index = configureIndex({
    ...rest,
    changes: changes?.map((change) => ({ ...change, from: parseDay(change.from) })),
  });
  // An overlay that finds its own start may need a warm-up after the market's.
  const start =
    own ?? (setup.opening || (index.terms.base.isEarliest && index.terms.follows) ? undefined : marketStart);
  const config = { ...index.config, start: start === undefined ? undefined : parseDay(start) };
  const others = underlyings.flatMap((each) => configureAll(each, marketStart));
  return [linked({ ...index, config }, seriesAmong(others)(index)), ...others];
}

export function marketFor(indices: readonly Index[], tables: InputTables): Market {
  return Market.of(
    datasetFromRows(
      tables,
      indices.flatMap(({ pluginTables }) => pluginTables),
    ),
  );
}

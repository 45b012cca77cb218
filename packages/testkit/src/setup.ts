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

/** An index's config, with ISO dates. */
export interface IndexSetup extends Omit<IndexConfig, "start" | "changes"> {
  readonly start?: string;
  readonly changes?: readonly { readonly from: string; readonly params: GivenParams }[];
  /** The indices whose series an overlay reads, unless the market's levels table has them. */
  readonly underlyings?: readonly (IndexPlugin | IndexSetup)[];
}

/** A small, invented or demo market, or plain rows by table. */
export type MarketSource = InputTables | { readonly tables: InputTables };

export function toSetup(given: IndexPlugin | IndexSetup): IndexSetup {
  return "plugin" in given ? given : { plugin: given };
}

export function tablesOf(source: MarketSource): InputTables {
  const { tables } = source;
  return (tables === undefined || Array.isArray(tables) ? source : tables) as InputTables;
}

/** The index, then its underlyings, each with stages that have never run. */
export function configureAll({ start, changes, underlyings = [], ...rest }: IndexSetup): [Index, ...Index[]] {
  const index = configureIndex({
    ...rest,
    start: start === undefined ? undefined : parseDay(start),
    changes: changes?.map(({ from, params }) => ({ from: parseDay(from), params })),
  });
  return [index, ...underlyings.flatMap((each) => configureAll(toSetup(each)))];
}

export function marketFor(indices: readonly Index[], tables: InputTables): Market {
  return Market.of(
    datasetFromRows(
      tables,
      indices.flatMap(({ pluginTables }) => pluginTables),
    ),
  );
}

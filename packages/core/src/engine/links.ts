import { IndexwrightError } from "../errors.js";
import type { Market } from "../market/market.js";
import type { ReadSeries } from "../plugin/terms.js";
import type { Index } from "./configure.js";

/** Gives what these indices tell of the series that an index reads. */
export function seriesAmong(all: readonly Index[]): (index: Index) => ReadSeries[] {
  const publishers = new Map(
    all.toReversed().flatMap((index) => index.series.map(({ name }) => [name, index] as const)),
  );
  /** `path` keeps a cycle, which is refused later, finite. */
  const readBy = (index: Index, path: readonly Index[]): ReadSeries[] =>
    index.needs.underlyings.flatMap(({ series: name }) => {
      const publisher = publishers.get(name);
      if (!publisher || path.includes(publisher)) return [];
      const isTakenOver = publisher.config.opening !== undefined;
      if (index.terms.follows === undefined && !(isTakenOver && index.config.opening)) return [];
      const { series, terms } = linked(publisher, readBy(publisher, [...path, index]));
      const { currency, returns } = series.find((each) => each.name === name)!;
      return { name, currency, returns, ...(terms.hours && { hours: terms.hours }), isTakenOver };
    });
  return (index) => readBy(index, []);
}

/** The index with what it inherits from the series that it follows: currency, kind of return and intraday hours. */
export function linked(index: Index, reads: readonly ReadSeries[]): Index {
  if (reads.length === 0) return index;
  for (const { series, currency } of index.needs.underlyings) {
    const actual = reads.find(({ name }) => name === series)?.currency;
    if (!actual || currency === undefined || currency === actual) continue;
    const problem = `It needs ${series} in ${currency}, and that series is in ${actual}.`;
    throw new IndexwrightError("config", problem, "Correct the currency, or name another series.", {
      index: index.id,
    });
  }
  const followed = reads.find(({ name }) => name === index.terms.follows);
  if (!followed) return { ...index, reads };
  return {
    ...index,
    reads,
    terms: { ...index.terms, hours: index.terms.hours ?? followed.hours },
    series: index.series.map((each) => ({
      ...each,
      currency: each.currency || followed.currency,
      returns: followed.returns,
    })),
  };
}

/** The market in which the levels table supplies the past of those underlyings that were taken over. */
export function withPastOfUnderlyings({ reads = [] }: Index, market: Market): Market {
  return reads.reduce(
    (known, { name, isTakenOver }) => (isTakenOver && known.withPast(name)) || known,
    market,
  );
}

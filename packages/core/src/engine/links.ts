import { IndexwrightError } from "../errors.js";
import type { Market } from "../market/market.js";
import type { ReadSeries } from "../plugin/terms.js";
import type { Index } from "./configure.js";

/** What these indices tell of the series that one of them reads. `path` keeps a cycle, which is refused later, finite. */
export function readSeries(index: Index, all: readonly Index[], path: readonly Index[] = []): ReadSeries[] {
  return index.needs.underlyings.flatMap(({ series: name }) => {
    const publisher = all.find((each) => each.series.some((series) => series.name === name));
    if (!publisher || path.includes(publisher)) return [];
    const isTakenOver = publisher.config.opening !== undefined;
    if (index.terms.follows === undefined && !(isTakenOver && index.config.opening)) return [];
    const { series, terms } = linked(publisher, readSeries(publisher, all, [...path, index]));
    const { currency, returns } = series.find((each) => each.name === name)!;
    return { name, currency, returns, ...(terms.hours && { hours: terms.hours }), isTakenOver };
  });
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

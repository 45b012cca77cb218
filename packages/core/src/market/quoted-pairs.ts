import { majorUnit } from "../tables/currencies.js";
import { numbers, runsOf, type Table, wholeNumbers } from "../tables/table.js";

/** The rows of the fx table that have one base and one quote. */
export interface QuotedPair {
  /** As the table has it, such as EUR/GBp. */
  readonly name: string;
  /** The two currencies, in their major units. */
  readonly base: string;
  readonly quote: string;
  /** How many of the quoted unit make one of the currency: 100 for pence. */
  readonly baseUnits: number;
  readonly quoteUnits: number;
  /** Its first row's position in the table. */
  readonly firstRow: number;
  readonly days: Int32Array;
  readonly spots: Float64Array;
  readonly forwards: Float64Array | undefined;
  /** How many of the base each row prices. A blank is 1. */
  readonly units: Float64Array | undefined;
}

/** The pairs of an fx table, with those that are quoted in a minor unit last. */
export function quotedPairs(fx: Table | undefined): QuotedPair[] {
  const pairs: QuotedPair[] = [];
  for (const [givenBase, start, end] of runsOf(fx?.columns.base)) {
    for (const [givenQuote, from, to] of runsOf(fx!.columns.quote, start, end)) {
      const [[base, baseUnits], [quote, quoteUnits]] = [majorUnit(givenBase), majorUnit(givenQuote)];
      pairs.push({
        name: `${givenBase}/${givenQuote}`,
        base,
        quote,
        baseUnits,
        quoteUnits,
        firstRow: from,
        days: wholeNumbers(fx!, "date")!.subarray(from, to),
        spots: numbers(fx!, "spot")!.subarray(from, to),
        forwards: numbers(fx!, "forward_1m")?.subarray(from, to),
        units: numbers(fx!, "unit")?.subarray(from, to),
      });
    }
  }
  return pairs.sort((a, b) => a.baseUnits * a.quoteUnits - b.baseUnits * b.quoteUnits);
}

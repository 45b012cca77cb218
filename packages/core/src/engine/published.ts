import type { SeriesLevel } from "../market/market.js";
import type { DayRecord } from "../plugin/records.js";
import type { OpeningState } from "../plugin/state.js";

type Published = Pick<DayRecord, "index" | "day" | "levels" | "adjustments">;

/**
 * What other indices can read of a day, as `Market.withLevels` takes it: the levels, and the changes to the baskets.
 * It follows from the record and any opening state, so a ledger has it all.
 */
export function publishedBy(
  { index, day, levels, adjustments }: Published,
  opening?: OpeningState,
): SeriesLevel[] {
  return levels.map(({ series, level, divisor, status }) => {
    // A converted series has neither a divisor nor a basket of its own.
    const source = divisor === undefined ? levels[0]!.series : series;
    const opened =
      opening?.day === day ? opening.books.find((book) => book.series === source)?.shares : undefined;
    const own = adjustments.filter(
      (each) => each.series === source && each.id !== undefined && each.after !== each.before,
    );
    const shares = [...(opened ?? []), ...own.map(({ id, after }) => ({ id: id!, shares: after }))];
    const isWhole = opened !== undefined || own.some(({ type }) => type === "start");
    const published = { series, day, level, ...(status === "estimated" && { status }) };
    if (shares.length === 0) return published;
    return { ...published, basket: { index, shares, ...(isWhole && { isWhole }) } };
  });
}

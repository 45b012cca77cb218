import { type Dataset, datasetFromRows, type Day, type InputRow, Market } from "@indexwright/core";
import { cell, EXIT_TYPES, numbers, rowsOf, standardTables, wholeNumbers } from "@indexwright/core/host";
import { rowsWhere } from "./look-ahead.js";

type IsStill = (day: Day) => boolean;

/** The others move a level on purpose, put off the day on which something happens, or depend on what is held. */
const KEPT_DECISIONS = ["keep_composition", "terminate", "extend", "successor"];

/** The actions, without the terms by which an index gains or loses: tax, corrections, exit prices and write-offs. */
function neutralActions(dataset: Dataset, isStill: IsStill, withDividends: boolean): InputRow[] {
  return rowsOf(standardTables.actions, dataset.actions)
    .filter(({ type, ex_date: day }) => withDividends || type !== "cash_dividend" || !isStill(day))
    .map(({ id, ex_date, type, amount, currency, ratio, price, other_id }) => {
      const row = { id, ex_date, type: type === "insolvency" ? "delisting" : type, ratio, other_id };
      return EXIT_TYPES.some((exit) => exit === type) ? row : { ...row, amount, currency, price };
    });
}

/** On a still day each row repeats the one before it in its series. The rows are sorted by series and date. */
function carried<Row extends { date: Day }>(
  rows: readonly Row[],
  seriesOf: (row: Row) => string,
  isStill: IsStill,
): Row[] {
  const result: Row[] = [];
  for (const row of rows) {
    const last = result.at(-1);
    result.push(
      last && seriesOf(last) === seriesOf(row) && isStill(row.date) ? { ...last, date: row.date } : row,
    );
  }
  return result;
}

/** On a still day each close is the one before, taken through the actions since. */
function withTheoreticalCloses(dataset: Dataset, isStill: IsStill): Dataset {
  const { prices } = dataset;
  if (!prices) return dataset;
  const [days, codes] = [wholeNumbers(prices, "date")!, wholeNumbers(prices, "id")!];
  const idAt = (at: number): string => String(cell(prices.columns.id, at));
  const valuedAtBirth = new Set(
    rowsOf(standardTables.actions, dataset.actions).flatMap(({ type, price, other_id: child }) =>
      type === "spin_off" && price !== undefined ? [child] : [],
    ),
  );
  // A first close stays, unless a spin-off has given the security a price before it.
  const stays = (at: number): boolean =>
    !isStill(days[at]!) || (codes[at] !== codes[at - 1] && !valuedAtBirth.has(idAt(at)));
  const gapped = Market.of({ ...dataset, prices: rowsWhere(prices, stays) });
  const values = numbers(prices, "close")!.map((close, at) => {
    const view = stays(at) ? undefined : gapped.on(days[at]!);
    return (view?.has(idAt(at)) ? view.price(idAt(at)) : undefined) ?? close;
  });
  return {
    ...dataset,
    prices: { ...prices, columns: { ...prices.columns, close: { type: "number", values } } },
  };
}

/**
 * The market, changed so that on the still days nothing happens that should move a level.
 * A price version bears its ordinary dividends, so its market has none on those days.
 */
export function stillMarket({ dataset }: Market, isStill: IsStill, withDividends: boolean): Market {
  const { fx, levels, withholding, decisions } = standardTables;
  // A forward at spot has no carry to accrue.
  const rates = rowsOf(fx, dataset.fx).map((row) => ({ ...row, forward_1m: row.forward_1m && row.spot }));
  const changed = datasetFromRows({
    actions: neutralActions(dataset, isStill, withDividends),
    fx: carried(rates, ({ base, quote }) => base + quote, isStill),
    levels: carried(rowsOf(levels, dataset.levels), ({ series }) => series, isStill),
    withholding: rowsOf(withholding, dataset.withholding).map((row) => ({ ...row, rate: 0 })),
    decisions: rowsOf(decisions, dataset.decisions).filter(({ type }) => KEPT_DECISIONS.includes(type)),
  });
  return Market.of(withTheoreticalCloses({ ...dataset, ...changed }, isStill));
}

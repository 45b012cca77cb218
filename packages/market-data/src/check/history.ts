import { type Action, type Day, groupBy, type Market, type Place } from "@indexwright/core";
import { cell, numbers, placeOf, runsOf, standardTables, wholeNumbers } from "@indexwright/core/host";

/** One security's closes and actions, with the way back to their rows. */
export interface History {
  readonly id: string;
  readonly currency: string;
  readonly days: Int32Array;
  readonly closes: Float64Array;
  readonly volumes: Float64Array | undefined;
  /** Those under its own id, in the order in which they apply. */
  readonly actions: readonly Action[];
  placeOfClose(at: number): Place;
  placeOfAction(action: Action): Place;
}

/** Later than any date in a table, so that announced actions are checked too. */
const END_OF_TIME: Day = 2 ** 30;

/** The history of each security that has a close. */
export function* historiesOf(market: Market): Generator<History> {
  const { prices, actions } = market.dataset;
  if (!prices) return;
  const view = market.on(END_OF_TIME);
  const actionRows = new Map([...runsOf(actions?.columns.id)].map(([id, ...range]) => [id, range]));

  const placeOfAction = ({ id, exDate, type }: Action): Place => {
    const { ex_date: exDates, type: types } = actions!.columns;
    let [at] = actionRows.get(id)!;
    while (cell(exDates, at) !== exDate || cell(types, at) !== type) at++;
    return placeOf(standardTables.actions, actions!, at);
  };

  const own = groupBy(view.actions(-Infinity), ({ id }) => id);
  for (const [id, from, to] of runsOf(prices.columns.id)) {
    if (!view.has(id)) continue;
    yield {
      id,
      currency: view.security(id).currency,
      days: wholeNumbers(prices, "date")!.subarray(from, to),
      closes: numbers(prices, "close")!.subarray(from, to),
      volumes: numbers(prices, "volume")?.subarray(from, to),
      actions: own.get(id) ?? [],
      placeOfClose: (at) => placeOf(standardTables.prices, prices, from + at),
      placeOfAction,
    };
  }
}

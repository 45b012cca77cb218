import type { Day } from "@indexwright/calendars";
import { EXIT_TYPES } from "@indexwright/corporate-actions";
import { groupBy } from "../collections.js";
import type { DifferingDay } from "../plugin/correction.js";
import type { ActionRow } from "../tables/actions.js";
import { standardTables } from "../tables/standard.js";
import { type Dataset, rowsOf } from "../tables/table.js";
import { decisionsBy } from "./of-decisions.js";
import {
  basketOf,
  isCalculating,
  isHeld,
  isRebalancing,
  lastUndisrupted,
  positionOf,
  pricesAcross,
} from "./reach.js";

const ROWS = new WeakMap<Dataset, ActionRow[]>();

/** The actions that had gone ex. */
function actionsBy({ market: { dataset }, through }: DifferingDay): ActionRow[] {
  if (!ROWS.has(dataset)) ROWS.set(dataset, rowsOf(standardTables.actions, dataset.actions));
  return ROWS.get(dataset)!.filter(({ ex_date: exDate }) => exDate <= through);
}

const isExit = ({ type }: ActionRow): boolean => EXIT_TYPES.some((each) => each === type);

/** Whether a holding's exit was settled on this day. An opening state settles all that are past. */
function settles(day: DifferingDay, exit: ActionRow): boolean {
  const isDue = !day.state || exit.ex_date > lastUndisrupted(day);
  return isExit(exit) && isDue && isCalculating(day) && isHeld(day, exit.id);
}

export function hasForeignPrice(day: DifferingDay): boolean {
  const view = day.market.on(day.through);
  return actionsBy(day).some((row) => {
    const { id, type, ex_date: exDate, currency, price, dividend_disadvantage: disadvantage } = row;
    const priced = type === "spin_off" ? row.other_id! : id;
    if (currency === undefined || !(price || disadvantage) || !view.has(priced)) return false;
    if (currency === view.security(priced).currency) return false;
    if (isExit(row)) return settles(day, row);
    const usesPrice = type === "rights" || type === "repurchase" || type === "spin_off";
    return usesPrice && (pricesAcross(day, id, exDate) || pricesAcross(day, priced, exDate));
  });
}

export function hasIssuesOfOneDay(day: DifferingDay): boolean {
  const issues = actionsBy(day).filter(({ type }) => type === "rights" || type === "stock_dividend");
  return [...groupBy(issues, ({ id, ex_date: exDate }) => `${exDate} ${id}`).values()].some(
    ([first, second]) => second !== undefined && pricesAcross(day, first!.id, first!.ex_date),
  );
}

/** Whether a holding left without a price, and the night's price for it was not its last close. */
export function exitsOffItsClose(day: DifferingDay): boolean {
  const since = lastUndisrupted(day);
  const tonight = actionsBy(day).filter(({ ex_date: exDate }) => exDate > since);
  return tonight.some((exit) => {
    const { id, price, ex_date: exDate } = exit;
    if (price !== undefined || !settles(day, exit)) return false;
    const isRepriced = (row: ActionRow): boolean =>
      row.type === "spin_off" ? row.other_id === id : row.id === id && Boolean(row.dividend_disadvantage);
    return (
      (day.market.on(exDate - 1).lastCloseDay(id) ?? -Infinity) > since ||
      positionOf(day, id)?.insolventFrom !== undefined ||
      tonight.some(isRepriced)
    );
  });
}

/** No index goes this long without a calculation day. */
const LONGEST_NIGHT = 14;

/** Whether an opening state holds a security with a second exit, or with something else on the eve of its exit. */
export function opensAfterExits(day: DifferingDay): boolean {
  if (day.state || !day.index.config.opening) return false;
  const actions = actionsBy(day);
  return actions.some((exit) => {
    if (!settles(day, exit)) return false;
    const isOnEve = (date: Day): boolean =>
      exit.price === undefined && date <= exit.ex_date && date > exit.ex_date - LONGEST_NIGHT;
    return (
      actions.some((row) => row !== exit && row.id === exit.id && (isExit(row) || isOnEve(row.ex_date))) ||
      decisionsBy(day, "set_price").some((decision) => decision.id === exit.id && isOnEve(decision.day))
    );
  });
}

/** Whether the index reinvested, or awaited the final amount of, a dividend that has an equal one beside it. */
export function awaitsEqualDividends(day: DifferingDay): boolean {
  if (!isCalculating(day)) return false;
  const keyOf = (id: string, exDate: Day, amount?: number): string => `${exDate} ${amount} ${id}`;
  const estimates = basketOf(day).books?.flatMap((book) => book.estimates ?? []) ?? [];
  const awaited = new Set(estimates.map(({ id, exDate, amount }) => keyOf(id, exDate, amount)));
  const dividends = actionsBy(day).filter(
    ({ type }) => type === "cash_dividend" || type === "special_dividend",
  );
  return [...groupBy(dividends, (row) => keyOf(row.id, row.ex_date, row.amount))].some(
    ([key, [first, second]]) => {
      if (!second) return false;
      if (day.part !== "state")
        return awaited.has(key) && day.record !== undefined && isRebalancing(day.record);
      return (
        awaited.has(key) || ((!day.state || first!.ex_date > lastUndisrupted(day)) && isHeld(day, first!.id))
      );
    },
  );
}

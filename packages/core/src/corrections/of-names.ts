import { groupBy } from "../collections.js";
import type { DifferingDay } from "../plugin/correction.js";
import { standardTables } from "../tables/standard.js";
import { type Column, rowsOf } from "../tables/table.js";
import { basketOf, isCalculating, isCandidate, isHeld, isSelecting, lastUndisrupted } from "./reach.js";

/** Whether a selection read a facts table that spells one field in two ways. */
export function readsTwoSpellings(day: DifferingDay): boolean {
  const fields = day.market.fields();
  return (
    isSelecting(day) &&
    day.error?.reason !== "plugin" &&
    groupBy(fields, (field) => field.toLowerCase().replace(/[\s_-]/g, "")).size < fields.length
  );
}

const textsOf = (column: Column | undefined): readonly string[] =>
  column?.type === "text" ? column.dictionary : [];

/** Those of the series, and of the securities and dividends that the day converted. */
function currenciesOf(day: DifferingDay): Set<string | undefined> {
  const { dataset } = day.market;
  const concerns = ({ id }: { id: string }): boolean => isCandidate(day, id) || isHeld(day, id);
  const actions = rowsOf(standardTables.actions, dataset.actions).filter(
    ({ ex_date: exDate }) => exDate <= day.through && (isSelecting(day) || exDate > lastUndisrupted(day)),
  );
  const rows = [...rowsOf(standardTables.securities, dataset.securities), ...actions].filter(concerns);
  return new Set([...day.index.series, ...rows].map(({ currency }) => currency));
}

/** Whether a day needed a unit that was taken for a currency of its own, or a currency that has rates in such a unit. */
export function convertsMinorUnit(day: DifferingDay): boolean {
  if (!isSelecting(day) && !isCalculating(day)) return false;
  const { fx } = day.market.dataset;
  const quoted = [fx?.columns.base, fx?.columns.quote].flatMap(textsOf);
  const families = [
    ["ZAR", "ZAC"],
    ["ILS", "ILA"],
    ["KWD", "KWF"],
    ["GBP", "GBp", "GBX"],
  ];
  // The release converted nothing in these units without such a rate, save into the unit itself.
  const affected = families.filter(([, ...units]) => units.some((unit) => quoted.includes(unit))).flat();
  if (affected.length === 0) return false;
  // Another calculator can have asked for any rate.
  if (day.state && !basketOf(day).books) return true;
  const needed = currenciesOf(day);
  return affected.some((currency) => needed.has(currency));
}

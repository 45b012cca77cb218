import { type Dataset, type Day, formatDay, Market, type TableSchema } from "@indexwright/core";
import { type Column, NO_DAY, pickRows, allTables, type Table, wholeNumbers } from "@indexwright/core/host";
import { firstFault, repeatedDifference } from "./difference.js";
import { type Fault, landmarks, repeatDay, type Subject } from "./subject.js";

export function rowsWhere(table: Table, keep: (at: number) => boolean): Table {
  const kept: number[] = [];
  for (let at = 0; at < table.length; at++) if (keep(at)) kept.push(at);
  return pickRows(table, Int32Array.from(kept));
}

/** By table, the cells of an earlier row that tell of a later day: the column of that day, then what it dates. */
const LATER_CELLS: Readonly<Record<string, readonly [string, ...string[]]>> = {
  members: ["to"],
  actions: ["confirmed_on", "final_amount"],
};

function withoutLaterCells(table: Table, names: readonly [string, ...string[]], day: Day): Table {
  const days = wholeNumbers(table, names[0]);
  const columns = { ...table.columns };
  for (const name of names) {
    const column = columns[name];
    if (!days || !column) continue;
    const blank = column.type === "day" ? NO_DAY : NaN;
    columns[name] = {
      ...column,
      values: column.values.map((value, at) => (days[at]! > day ? blank : value)),
    } as Column;
  }
  return { ...table, columns };
}

function cutTable({ name, datedBy, columns }: TableSchema, table: Table, day: Day): Table {
  // A table with a date that forgets to declare it is the one way for a view to show the future.
  const days = wholeNumbers(
    table,
    datedBy ?? columns.find((each) => each.name === "date" && each.kind === "day")?.name ?? "",
  );
  // Calendars are published ahead.
  if (!days || name === "calendars") return table;
  // A security's first row holds from the start, whatever its date.
  const ids = name === "securities" ? wholeNumbers(table, "id") : undefined;
  const cut = rowsWhere(table, (at) => days[at]! <= day || (ids !== undefined && ids[at] !== ids[at - 1]));
  return LATER_CELLS[name] ? withoutLaterCells(cut, LATER_CELLS[name], day) : cut;
}

/** The dataset as it stood at the close of a day. */
function knownOn(day: Day, dataset: Dataset, schemas: readonly TableSchema[]): Dataset {
  return Object.fromEntries(
    schemas.map((schema) => {
      const table = dataset[schema.name];
      return [schema.name, table && cutTable(schema, table, day)];
    }),
  );
}

export function noLookAhead(subject: Subject): Fault {
  const { days, market } = subject;
  const { pluginTables, terms } = subject.freshIndex();
  const schemas = allTables(pluginTables);
  const fault = firstFault(landmarks(subject), (at) => {
    const { day } = days[at]!.record;
    const cut = Market.of(knownOn(day, market.dataset, schemas));
    // No index starts after the last close, and a history is scaled by design to a base date that is still ahead.
    const cannotStart =
      at === 0 && ((cut.lastDay ?? -Infinity) < day || terms.historyFrom === formatDay(day));
    return cannotStart ? undefined : repeatedDifference(days[at]!, () => repeatDay(subject, at, cut));
  });
  return (
    fault &&
    `Without the data of later days, ${fault}. Read only through the market view, and give each table its datedBy.`
  );
}

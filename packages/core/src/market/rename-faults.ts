import { formatDay } from "@indexwright/calendars";
import { EXIT_TYPES } from "@indexwright/corporate-actions";
import type { Finding } from "../errors.js";
import type { ActionRow } from "../tables/actions.js";
import { standardTables } from "../tables/standard.js";
import { type Dataset, placeOf, rowsOf, runsOf, wholeNumbers } from "../tables/table.js";

type Fault = readonly [message: string, remedy: string];

const OWN_ID =
  "An id stands for one security in one stretch of its life. Give a ticker that is used again an id of its own, such as one with the year.";

function isExit({ type }: ActionRow): boolean {
  return EXIT_TYPES.some((exit) => exit === type);
}

function told({ id, other_id: newId, ex_date: day }: ActionRow): string {
  return `${id} is renamed ${newId} on ${formatDay(day)}`;
}

/** By row of the actions table, whether it contradicts a rename or leaves it open which security an id means. */
export function renameFaults({ actions, prices }: Dataset): (Finding | undefined)[] {
  const types = actions?.columns.type;
  if (!actions || types?.type !== "text" || !types.dictionary.includes("rename")) return [];
  const rows = rowsOf(standardTables.actions, actions);
  const latestFirst = rows.filter(({ type }) => type === "rename").sort((a, b) => b.ex_date - a.ex_date);
  const leaving = new Map(latestFirst.map((row) => [row.id, row]));
  const arriving = new Map(latestFirst.map((row) => [row.other_id, row]));
  const firstCloses = new Map(
    [...runsOf(prices?.columns.id)].map(([id, from]) => [id, wholeNumbers(prices!, "date")![from]!]),
  );

  /** The later id that has an id's closes, as vendors often give a whole history under the latest ticker. */
  function pricedAs(id: string | undefined): string | undefined {
    const until = leaving.get(id ?? "")?.ex_date ?? -Infinity;
    const hasCloses = (each: string): boolean => (firstCloses.get(each) ?? Infinity) < until;
    if (id === undefined || hasCloses(id)) return undefined;
    let [later, since] = [id, -Infinity];
    for (let next = leaving.get(later); next && next.ex_date > since; next = leaving.get(later)) {
      [later, since] = [next.other_id!, next.ex_date];
      if (hasCloses(later)) return later;
    }
    return undefined;
  }

  function faultOf(row: ActionRow): Fault | undefined {
    const { id, type, ex_date: day, other_id: otherId } = row;
    const [left, arrived, otherLeft] = [leaving.get(id), arriving.get(id), leaving.get(otherId ?? "")];
    if (left && (day > left.ex_date || (day === left.ex_date && isExit(row)))) {
      return [
        `${told(left)}, so it has no such ${type}.`,
        `If it is of ${left.other_id}, write that id. ${OWN_ID}`,
      ];
    }
    if (otherLeft && otherLeft.ex_date <= day && (type === "rename" || row.ratio !== undefined)) {
      const remedy = type === "rename" ? OWN_ID : `Give the terms in shares of ${otherLeft.other_id}.`;
      return [`The ${type} names ${otherId}, but ${told(otherLeft)}.`, remedy];
    }
    if (type === "rename" && arriving.get(otherId) !== row) {
      return [
        `${told(arriving.get(otherId)!)} as well.`,
        `Where two securities become one, record a merger. ${OWN_ID}`,
      ];
    }
    for (const named of type === "rename" ? [] : [id, row.ratio === undefined ? undefined : otherId]) {
      const later = pricedAs(named);
      if (later === undefined) continue;
      return [
        `The closes of ${named} stand under its later id ${later}, which this ${type} would not reach.`,
        `Write ${later}, or give the closes before the rename under ${named}.`,
      ];
    }
    if (!arrived || day >= arrived.ex_date) return undefined;
    if (isExit(row)) return [`${told(arrived)}, but this ${type} has ended ${id} before that.`, OWN_ID];
    return (firstCloses.get(id) ?? Infinity) < arrived.ex_date
      ? undefined
      : [`${told(arrived)}, which is after this ${type}.`, `Write ${arrived.id}, its id on that day.`];
  }

  return rows.map((row, at): Finding | undefined => {
    const [message, remedy] = faultOf(row) ?? [];
    if (message === undefined || remedy === undefined) return undefined;
    const place = placeOf(standardTables.actions, actions, at);
    return { severity: "error", code: "rename-conflict", table: "actions", message, remedy, ...place };
  });
}

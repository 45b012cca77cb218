import { formatDay, groupBy, type Place } from "@indexwright/core";
import { describePlace, type Finding } from "@indexwright/core/host";
import type { DatedNote } from "@indexwright/results";
import { inform, printable } from "./text.js";

const IDS_SHOWN = 5;
const UNPLACED_SHOWN = 5;

/** The grid of each index that is a variant. A grid's variants count as one index, or each would repeat the others. */
type Grids = ReadonlyMap<string | undefined, string>;

/** How far the rest of a group reaches beyond the one that is shown. */
function othersIn(group: readonly Pick<Place, "index" | "id" | "day">[]): string {
  if (group.length === 1) return "";
  const ids = [...new Set(group.flatMap(({ id }) => id ?? []))].filter((id) => id !== group[0]!.id);
  const last = group.reduce((latest, { day = -Infinity }) => Math.max(latest, day), -Infinity);
  const named = ids.slice(0, IDS_SHOWN).join(", ") + (ids.length > IDS_SHOWN ? ", …" : "");
  const variants = new Set(group.map(({ index }) => index)).size;
  const reach = [
    variants > 1 && `in ${variants} variants`,
    last > -Infinity && `up to ${formatDay(last)}`,
    named && `also for ${named}`,
  ];
  return ` (${[`${group.length - 1} more like it`, ...reach].filter(Boolean).join(", ")})`;
}

export function warn(message: string): void {
  inform(`warning: ${printable(message)}`);
}

/** One line for each kind of finding in each table. */
export function printFindings(findings: readonly Finding[], grids: Grids = new Map()): void {
  const kinds = groupBy(findings, ({ code, table, index }) =>
    JSON.stringify([code, table, grids.get(index) ?? index]),
  );
  // Those with neither a security nor a date, such as absent fields, can be told apart only by their messages.
  const groups = [...kinds.values()].flatMap((group) => {
    if (group.some(({ id, day }) => (id ?? day) !== undefined)) return [group];
    const byMessage = groupBy(group, ({ file, row, message }) => JSON.stringify([file, row, message]));
    return byMessage.size <= UNPLACED_SHOWN ? [...byMessage.values()] : [group];
  });
  for (const group of groups) {
    const first = group[0]!;
    warn(`${describePlace(first) || first.table}: ${first.message} ${first.remedy}${othersIn(group)}`);
  }
  if (groups.length < findings.length) inform('"indexwright check --all" lists every finding in the data.');
}

/** One line for each kind of warning of each index. A notice asks for a decision, so none is folded away. */
export function printNotes(notes: readonly DatedNote[], grids: Grids = new Map()): void {
  const groups = groupBy(notes, ({ kind, index, code, day, id, message }) =>
    JSON.stringify([grids.get(index) ?? index, code, ...(kind === "notice" ? [day, id, message] : [])]),
  );
  for (const group of groups.values()) {
    const { kind, message, index, id, day } = group[0]!;
    const place = describePlace({ index, id: message.startsWith(`${id} `) ? undefined : id, day });
    inform(printable(`${kind}: ${place}: ${message}${othersIn(group)}`));
  }
}

/** What every output has to say about some indices. Empty if there is nothing. */
export function disclosureLines(
  indices: readonly { readonly id: string; readonly disclosures: readonly string[] }[],
): string[] {
  return indices.flatMap(({ id, disclosures }) => disclosures.map((text) => `${id}: ${text}`));
}

import type { TableSchema } from "@indexwright/core";
import { type Finding, placeOf, type Table } from "@indexwright/core/host";
import type { Faults } from "../columns/reader.js";
import type { Fault } from "../files/fault.js";

/** Past this many faults of a kind in one table, more of them tell the user nothing new. */
const MOST_FAULTS = 1000;

interface Entry {
  readonly severity: Finding["severity"];
  readonly fault: Fault;
  /** A file, or a row of the table. */
  readonly where: string | number;
}

export function findingOf(
  table: string,
  file: string,
  fault: Fault,
  severity: Finding["severity"] = "error",
): Finding {
  const { code, message, row, setting } = fault;
  const alternative = setting
    ? ` Or set formats.${table}.${setting[0]} in the config, to ${setting[1]}.`
    : "";
  return {
    severity,
    code,
    table,
    file,
    ...(row !== undefined && { row }),
    message,
    remedy: fault.remedy + alternative,
  };
}

/** What is found while a table is read, and the rows that are left out for it. */
export class Report implements Faults {
  readonly #entries: Entry[] = [];
  readonly #counts = new Map<string, number>();
  readonly #dropped: [from: number, to: number][] = [];

  add(severity: Entry["severity"], where: Entry["where"], fault: Fault): void {
    const count = (this.#counts.get(fault.code) ?? 0) + 1;
    this.#counts.set(fault.code, count);
    if (count <= MOST_FAULTS) this.#entries.push({ severity, fault, where });
  }

  reject(index: number, fault: Fault): void {
    this.add("error", index, fault);
    this.drop(index, index + 1);
  }

  warn(index: number, fault: Fault): void {
    this.add("warning", index, fault);
  }

  drop(from: number, to: number): void {
    const last = this.#dropped.at(-1);
    if (last && last[0] <= from && from <= last[1]) last[1] = Math.max(last[1], to);
    else this.#dropped.push([from, to]);
  }

  /** For each row, 1 if it is left out. */
  droppedRows(length: number): Uint8Array {
    const dropped = new Uint8Array(length);
    for (const [from, to] of this.#dropped) dropped.fill(1, from, to);
    return dropped;
  }

  /** `table` still has the rows that are left out. */
  findings(schema: TableSchema, table: Table): Finding[] {
    return this.#entries.map(({ severity, fault, where }) =>
      typeof where === "string"
        ? findingOf(schema.name, where, fault, severity)
        : { ...findingOf(schema.name, "", fault, severity), ...placeOf(schema, table, where) },
    );
  }
}

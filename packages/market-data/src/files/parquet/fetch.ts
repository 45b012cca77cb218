import { remember } from "@indexwright/core/host";
import { type Cell, dateCell } from "../sheet.js";
import { type Column, INSTANT } from "./schema.js";

/** How a column is fetched, and how a value of it that is not null becomes a cell. */
export interface Fetch {
  readonly sql: string;
  readonly toCell: (value: never) => Cell;
}

const MINUTE = 60_000;
const FURTHEST_INSTANT = 2.5e14;
/** How many of pandas' periods make a day, by their frequency. */
const PERIODS = new Map(Object.entries({ D: 1, h: 24, H: 24, min: 1440, T: 1440, s: 86_400, S: 86_400 }));

/** Writes an instant as the clocks of a zone show it, as in 2024-03-04T00:00:00+09:00. */
function timestampsIn(zone: string): (instant: number) => string {
  const [, sign, hours, minutes] = /^(?:UTC)?([-+])(\d\d):?(\d\d)$/.exec(zone) ?? [];
  const fixed = sign ? Number(`${sign}1`) * (60 * Number(hours) + Number(minutes)) * MINUTE : 0;
  const timeZone = sign ? "UTC" : zone;
  const format = new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "medium" });
  return (instant) => {
    if (!(Math.abs(instant) < FURTHEST_INSTANT)) return "not a date";
    const local = format.format(instant + fixed).replace(" ", "T");
    const east = Math.round((Date.parse(`${local}Z`) - Math.floor(instant / 1000) * 1000) / MINUTE);
    if (Number.isNaN(east)) return "not a date";
    return `${local}${east < 0 ? "-" : "+"}${new Date(Math.abs(east) * MINUTE).toISOString().slice(11, 16)}`;
  };
}

/** Whether pandas' periods of a frequency each lie within one day. */
export function isDated(frequency: string): boolean {
  return frequency === "B" || PERIODS.has(frequency);
}

/** pandas counts periods from Thursday 1970-01-01. */
function periodCell(count: number, frequency: string): string {
  if (frequency === "B") return dateCell(count + 2 * Math.floor((count + 3) / 5));
  const perDay = PERIODS.get(frequency);
  return perDay ? dateCell(Math.floor(count / perDay)) : `period[${frequency}]`;
}

export function fetchOf({ type, zone, period, wideScale }: Column, at: number, withTimes: boolean): Fetch {
  const column = `#${at + 1}`;
  const same = (value: Cell): Cell => value;
  if (wideScale !== undefined) return { sql: "NULL::DOUBLE", toCell: same };
  if (type === INSTANT || (/^TIMESTAMP\w*$/.test(type) && zone !== undefined)) {
    const timestampOf = timestampsIn(zone ?? "UTC");
    const known = new Map<number, string>();
    const toCell = (instant: number): string =>
      remember(known, instant, () => timestampOf(instant).slice(0, withTimes ? undefined : 10));
    return { sql: `epoch_ms(${column})::DOUBLE`, toCell };
  }
  if (/^(DATE|TIMESTAMP\w*)$/.test(type))
    return { sql: `(${column}::DATE - DATE '1970-01-01')::DOUBLE`, toCell: dateCell };
  if (type === "BIGINT" && period !== undefined)
    return { sql: `${column}::DOUBLE`, toCell: (count: number) => periodCell(count, period) };
  // By way of its shortest text, so that a 32-bit 101.1 stays 101.1.
  if (/^(FLOAT|DECIMAL\(.*\))$/.test(type)) return { sql: `${column}::VARCHAR::DOUBLE`, toCell: same };
  if (/^U?BIGINT$/.test(type)) {
    const toCell = (value: bigint): Cell =>
      Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    return { sql: column, toCell };
  }
  const isPlain = /^(DOUBLE|BOOLEAN|U?(TINYINT|SMALLINT|INTEGER))$/.test(type);
  return { sql: isPlain ? column : `${column}::VARCHAR`, toCell: same };
}

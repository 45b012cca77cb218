import { tryParseDay } from "@indexwright/calendars";

/** A time as ISO 8601 writes it, with its offset from UTC. */
const TIMESTAMP = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)$/;

/** Milliseconds since 1970, or NaN. A time without an offset is refused, as it would depend on the machine. */
export function parseTimestamp(text: string): number {
  // `Date.parse` would take 30 February for a day in March.
  const isReal =
    TIMESTAMP.test(text) && (text.slice(8, 10) < "29" || tryParseDay(text.slice(0, 10)) !== undefined);
  return isReal ? Date.parse(text) : NaN;
}

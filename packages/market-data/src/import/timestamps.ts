import { type Day, parseDay } from "@indexwright/core";
import { remember } from "@indexwright/core/host";
import { countryOf } from "./ticker.js";

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
const TIME =
  /[T ](\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?(?: ?([ap])m)?(?: ?([a-z]{1,4}))?(?: ?([-+])(\d\d)(?::?(\d\d))?)?$/i;

/** Hours east of Greenwich, for the names that stand for one zone only. */
const NAMED_ZONES = new Map(
  Object.entries({
    Z: 0,
    UTC: 0,
    GMT: 0,
    EST: -5,
    EDT: -4,
    PDT: -7,
    CET: 1,
    CEST: 2,
    HKT: 8,
    JST: 9,
    KST: 9,
  }),
);

/** Where the exchanges are, in the countries that have several zones. */
const ZONES = new Map(
  Object.entries({
    AR: "America/Argentina/Buenos_Aires",
    AU: "Australia/Sydney",
    BR: "America/Sao_Paulo",
    CA: "America/Toronto",
    CL: "America/Santiago",
    CN: "Asia/Shanghai",
    DE: "Europe/Berlin",
    ES: "Europe/Madrid",
    ID: "Asia/Jakarta",
    MX: "America/Mexico_City",
    MY: "Asia/Kuala_Lumpur",
    NZ: "Pacific/Auckland",
    PT: "Europe/Lisbon",
    RU: "Europe/Moscow",
    US: "America/New_York",
  }),
);

/** The time of a timestamp that states its zone, in minutes after midnight there, and east of Greenwich. */
export interface Clock {
  readonly minutes: number;
  readonly offset: number;
}

export function clockOf(timestamp: string): Clock | undefined {
  const [, hour, minute, second = 0, half, name = "", sign, hours, minutes = 0] = TIME.exec(timestamp) ?? [];
  const east = sign ? Number(`${sign}1`) * (Number(hours) + Number(minutes) / 60) : undefined;
  const offset = east ?? NAMED_ZONES.get(name.toUpperCase());
  if (offset === undefined) return undefined;
  const wholeHours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  return { minutes: 60 * wholeHours + Number(minute) + Number(second) / 60, offset: 60 * offset };
}

/** The time zone of an exchange, if it is known. */
export function zoneOf(exchange: string): string | undefined {
  const country = countryOf(exchange);
  if (country === undefined) return undefined;
  // Node 20 has the property, and later versions the method.
  const locale: Intl.Locale & { timeZones?: string[]; getTimeZones?: () => string[] | undefined } =
    new Intl.Locale(`und-${country}`);
  const zones = locale.getTimeZones?.() ?? locale.timeZones;
  return ZONES.get(country) ?? (zones?.length === 1 ? zones[0] : undefined);
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** The date and time in a zone, as in 2021-03-01 09:00, when a clock shows a time on a day. */
function localTime(day: Day, { minutes, offset }: Clock, timeZone: string): string {
  const style = { timeZone, dateStyle: "short", timeStyle: "short" } as const;
  const format = remember(formats, timeZone, () => new Intl.DateTimeFormat("sv-SE", style));
  return format.format(day * DAY + (minutes - offset) * MINUTE);
}

export function localDay(day: Day, clock: Clock, zone: string): Day {
  return parseDay(localTime(day, clock, zone).slice(0, 10));
}

export function isMidnightIn(day: Day, clock: Clock, zone: string): boolean {
  return localTime(day, clock, zone).endsWith("00:00");
}

import { type Day, tryParseDay } from "@indexwright/core";
import { type Readings, UNREADABLE } from "./readings.js";
import { plainText } from "./text.js";

/** The time and its zone are dropped: the date as written is the local one. */
const TIME =
  /(?:T|,? )\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]m)?(?: ?[a-z]{1,4})?(?: ?[-+]\d\d(?::?\d\d)?)?$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;

const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$|^(\d{4})[年년] ?(\d\d?)[月월] ?(\d\d?)[日일]$/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:\.0+)?$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const SERIAL = /^([1-7]\d{4})(?:[.,]\d+)?$/;

const DAY_MONTH_YEAR =
  /^(?<day>\d\d?)(?:st|nd|rd|th)?[-/. ]*(?<month>\p{L}{3,})[-/., ]*(?<year>\d{4}|\d\d)$/iu;
const MONTH_DAY_YEAR =
  /^(?<month>\p{L}{3,})[-/. ]*(?<day>\d\d?)(?:st|nd|rd|th)?[-/., ]+(?<year>\d{4}|\d\d)$/iu;
const YEAR_MONTH_DAY = /^(?<year>\d{4})[-/. ]*(?<month>\p{L}{3,})[-/. ]*(?<day>\d\d?)$/iu;

/** In English, German and French. Any start of a name stands for it, unless it is the start of two. */
const MONTHS = [
  "january janvier",
  "february février",
  "march märz mrz mars",
  "april avril",
  "may mai",
  "june juni juin",
  "july juli juillet",
  "august août",
  "september septembre",
  "october oktober octobre",
  "november novembre",
  "december dezember décembre",
].map((names) => names.split(" "));

/** The serial number that spreadsheets give 1970-01-01. */
const SERIAL_OF_DAY_0 = 25569;
const LONGEST_DATE = 60;

function monthOf(name: string): number {
  const months = MONTHS.filter((names) => names.some((each) => each.startsWith(name.toLowerCase())));
  return months.length === 1 ? MONTHS.indexOf(months[0]!) + 1 : 0;
}

function dayFrom(year = "", month: string | number = "", dayOfMonth = ""): Day | undefined {
  const century = year.length > 2 ? "" : year < "69" ? "20" : "19";
  const iso = `${century}${year}-${String(month).padStart(2, "0")}-${dayOfMonth.padStart(2, "0")}`;
  return iso < "1800" ? undefined : tryParseDay(iso);
}

function withoutTime(raw: string): string {
  return raw.length > LONGEST_DATE ? "" : plainText(raw).replace(TIME, "").replace(WEEKDAY, "").trim();
}

function dayInAnyOrder(text: string): Day | undefined {
  const iso = YEAR_FIRST.exec(text);
  if (iso) return dayFrom(iso[1] ?? iso[5], iso[3] ?? iso[6], iso[4] ?? iso[7]);
  const compact = COMPACT.exec(text);
  if (compact) return dayFrom(compact[1], compact[2], compact[3]);
  const serial = SERIAL.exec(text);
  if (serial) return Number(serial[1]) - SERIAL_OF_DAY_0;
  const named = (DAY_MONTH_YEAR.exec(text) ?? MONTH_DAY_YEAR.exec(text) ?? YEAR_MONTH_DAY.exec(text))?.groups;
  return named && dayFrom(named.year, monthOf(named.month!), named.day);
}

/** The day of a date such as 20/01/31 if its year comes first. Undefined for a date of any other form. */
export function readShortYearFirst(raw: string): Day | undefined {
  const [, year, , month, day] = YEAR_LAST.exec(withoutTime(raw)) ?? [];
  return year?.length === 2 && day?.length === 2 ? dayFrom(year, month, day) : undefined;
}

/** Whether a date is written as 01.02.2020, which is the custom only where the day comes first. */
export function isDotted(raw: string): boolean {
  return YEAR_LAST.exec(withoutTime(raw))?.[2] === ".";
}

/** A date's day if the day comes first, and if the month does. Most forms give the same either way. */
export function readDate(raw: string): Readings {
  const text = withoutTime(raw);
  const [, first, , second, year] = YEAR_LAST.exec(text) ?? [];
  if (year !== undefined) return [dayFrom(year, second, first), dayFrom(year, first, second)];
  const day = dayInAnyOrder(text);
  return day === undefined ? UNREADABLE : [day, day];
}

import type { Readings } from "./readings.js";
import { plainText } from "./text.js";

/** The pound sign is left out: it would not say whether the security's prices are in pounds or pence. */
const FRAME = /^([-+]?) ?[$€¥]? ?([-+]?)([\d.,](?:[\d.,' ]*\d)?[.,]?)(?:e([-+]?\d{1,3}))? ?(%|[$€¥]|)$/i;

function digitsPattern(decimal: string, thousands: string): RegExp {
  // Groups of two before the last one are Indian: 12,34,567.
  const grouped = `[1-9]\\d{0,2}([${thousands}' ])(?:\\d{3}\\2)*\\d{3}|[1-9]\\d?(?:[${thousands}]\\d\\d)+[${thousands}]\\d{3}`;
  return new RegExp(`^(?=.*\\d)(\\d*|${grouped})(?:[${decimal}](\\d*))?$`);
}

const WITH_POINT = digitsPattern(".", ",");
const WITH_COMMA = digitsPattern(",", ".");
const LONGEST_NUMBER = 400;

/** A number's value with a decimal point, and with a decimal comma. Each is the double nearest to its digits. */
export function readNumber(raw: string): Readings {
  const text = plainText(raw)
    .replace("−", "-")
    .replaceAll("’", "'")
    .replace(/^'(?=[-+])/, "")
    .replace(/^\((.*)\)$/, "-$1");
  const frame = text.length > LONGEST_NUMBER ? null : FRAME.exec(text);
  const [, outerSign = "", innerSign = "", digits = "", exponent, unit] = frame ?? [];
  const read = (pattern: RegExp): number | undefined => {
    const [, whole, grouping, fraction = ""] = pattern.exec(digits) ?? [];
    if (whole === undefined || (grouping && exponent)) return undefined;
    // Moving the point, unlike dividing by 100, leaves 7.147% exactly what 0.07147 is.
    const power = Number(exponent ?? 0) - (unit === "%" ? 2 : 0);
    const value = Number(`${outerSign}${innerSign}${whole.replace(/\D/g, "")}.${fraction}e${power}`);
    return Number.isFinite(value) ? value : undefined;
  };
  return [read(WITH_POINT), read(WITH_COMMA)];
}

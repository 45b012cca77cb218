import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

export const DATES = {
  iso: (y, m, d) => `${y}-${m}-${d}`,
  "day-first": (y, m, d) => `${d}/${m}/${y}`,
  "month-first": (y, m, d) => `${+m}/${+d}/${y}`,
  compact: (y, m, d) => `${y}${m}${d}`,
  slashes: (y, m, d) => `${y}/${+m}/${+d}`,
  named: (y, m, d) => `${+d}-${MONTHS[m - 1]}-${y}`,
  american: (y, m, d) => `${MONTHS[m - 1]} ${+d}, ${y}`,
  serial: (y, m, d) => String((Date.UTC(y, m - 1, d) - Date.UTC(1899, 11, 30)) / 864e5),
  tokyo: (y, m, d) => `${y}-${m}-${d} 00:00:00+09:00`,
  "new-york": (y, m, d) => `${y}-${m}-${d}T23:30:00-05:00`,
};

export const HEADERS = {
  plain: (name) => name,
  capitals: (name) => name.toUpperCase().replaceAll("_", "-"),
  words: (name) => name.replace(/(^|_)(.)/g, (_, gap, letter) => `${gap && " "}${letter.toUpperCase()}`),
  synonyms: (name) => ({ id: "Ticker", close: "Last", ex_date: "Ex-Date", currency: "CCY" })[name] ?? name,
};

const ENCODERS = {
  "utf-8": (text) => Buffer.from(text),
  bom: (text) => Buffer.from(`\ufeff${text}`),
  "utf-16le": (text) => iconv.encode(text, "utf-16le", { addBOM: true }),
  "utf-16be": (text) => iconv.encode(text, "utf-16be", { addBOM: true }),
  "utf-16-unmarked": (text) => iconv.encode(text, "utf-16le"),
  "windows-1252": (text) => iconv.encode(text, "windows-1252"),
  shift_jis: (text) => iconv.encode(text, "shift_jis"),
};

export const ENCODINGS = Object.keys(ENCODERS);

function numberText(value, { decimal = ".", thousands = "", percent }) {
  let [whole, fraction = ""] = String(value).split(".");
  if (/e/.test(value)) return String(value).replace(".", decimal);
  const isPercent = percent && whole === "0";
  if (isPercent) [whole, fraction] = [String(Number(fraction.padEnd(2, "0").slice(0, 2))), fraction.slice(2)];
  const grouped = whole.replace(
    /\B(?=(\d{3})+$)/g,
    thousands === "other" ? (decimal === "." ? "," : ".") : thousands,
  );
  return `${grouped}${fraction && decimal}${fraction}${isPercent ? "%" : ""}`;
}

function cellText({ kind, choices }, value, dialect) {
  if (value === undefined) return dialect.missing ?? "";
  if (kind === "day") return DATES[dialect.dates ?? "iso"](...value.split("-"));
  if (typeof value === "number") return numberText(value, dialect);
  if (typeof value === "boolean") return (dialect.truths ?? ["false", "true"])[Number(value)];
  return choices ? HEADERS[dialect.headers ?? "plain"](value) : value;
}

/** Rows as a text file in a dialect. */
export function fileIn(dialect, columns, rows) {
  const { separator = ",", lineEnd = "\n", encoding = "utf-8", headers = "plain" } = dialect;
  const quoted = (text) =>
    dialect.quoteAll || /["\n]/.test(text) || text.includes(separator)
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  const line = (cells) =>
    cells.map((text) => (dialect.spaces ? ` ${quoted(text)} ` : quoted(text))).join(separator) +
    (dialect.trailing ? separator : "");
  const body = rows.map((row) => line(columns.map((column) => cellText(column, row[column.name], dialect))));
  if (dialect.blankRows) body.splice(1, 0, "", separator.repeat(columns.length - 1));
  const all = [
    ...(dialect.title ? ["Invented data, for a test", `Exported${separator}2024-01-31`, ""] : []),
    line(columns.map(({ name }) => HEADERS[headers](name))),
    ...body,
    ...(dialect.footer ? ["", "Source: invented. All rights reserved."] : []),
  ];
  const bytes = ENCODERS[encoding](all.join(lineEnd) + (dialect.unterminated ? "" : lineEnd));
  return dialect.gzip ? gzipSync(bytes, { level: 1 }) : bytes;
}

/** The settings that leave nothing of a dialect in doubt. */
export const settingsOf = ({ dates = "", decimal }) => ({
  decimal: decimal === "," ? "comma" : "point",
  ...(dates.endsWith("-first") && { dates }),
});

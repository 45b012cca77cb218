import { Decimal } from "@indexwright/corporate-actions";
import { guardFormula } from "./formula.js";

/** `null` and `undefined` are blank cells. */
export type CsvCell = string | number | boolean | Decimal | null | undefined;

function plainDecimal(value: number): string {
  if (!Number.isFinite(value)) throw new RangeError(`${value} cannot be written as a decimal.`);
  const text = String(value);
  return text.includes("e") ? new Decimal(text).toFixed() : text;
}

function cellText(cell: CsvCell): string {
  if (cell === null || cell === undefined) return "";
  if (typeof cell === "number") return plainDecimal(cell);
  if (typeof cell === "boolean") return String(cell);
  if (typeof cell !== "string") return cell.toFixed();
  const text = guardFormula(cell);
  // Semicolons and tabs are quoted too: a spreadsheet that splits at them would find a new cell's start there.
  return /[",;\t\r\n]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A CSV file's text, with plain decimals, and no text that a spreadsheet would run as a formula. */
export function csvText(header: readonly string[], rows: Iterable<readonly CsvCell[]>): string {
  const lines = [header.map(cellText).join(",")];
  for (const row of rows) lines.push(row.map(cellText).join(","));
  return `${lines.join("\n")}\n`;
}

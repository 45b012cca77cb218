import type { TableSchema } from "@indexwright/core";
import { didYouMean } from "@indexwright/core/host";
import { distance } from "fastest-levenshtein";
import { keyOf } from "../cells/text.js";
import { type Fault, FileError, quote } from "../files/fault.js";
import type { Sheet, Wanted } from "../files/sheet.js";
import type { Format } from "../formats.js";
import type { Header, HeaderFinder } from "./header.js";
import { headersOf, isAdjusted, isAsTraded } from "./synonyms.js";

export interface ChosenSheet {
  readonly sheet: Sheet;
  readonly header: Header;
}

const HEADERS_SHOWN = 12;

function rowOf({ position }: Header): number {
  return position + 1;
}

function missingColumns(schema: TableSchema, sheet: Sheet | undefined, header: Header | undefined): Fault {
  const cells = header?.cells ?? sheet?.head.find((row) => row.some(Boolean));
  if (!cells) {
    const remedy = "Export it again. A table with no rows still needs its header.";
    return { code: "empty-file", message: "The file is empty.", remedy };
  }
  const missing =
    header?.missing ?? schema.columns.filter(({ optional }) => !optional).map(({ name }) => name);
  const shown = cells.filter(Boolean).map(quote);
  if (shown.length > HEADERS_SHOWN) shown.splice(HEADERS_SHOWN, Infinity, "...");
  const found = `${header ? "Its header has" : "No header was found. It starts with"} ${shown.join(", ")}.`;
  const message = `The table has no column ${missing.join(", ")}. ${found}`;
  const fault = { code: "missing-column", message, row: header && rowOf(header) };
  if (missing.includes("close") && cells.map(keyOf).some(isAdjusted)) {
    return { ...fault, remedy: "An adjusted close cannot stand in for it: supply closes as traded." };
  }
  const remedy =
    schema.name === "prices" && missing.join() === "id"
      ? "Add it, or bring in a vendor's file for one security with `indexwright import`."
      : "Add it, or correct the header.";
  return { ...fault, remedy, setting: ["columns", `{ ${missing[0]}: "its header" }`] };
}

function repeatedColumn(header: Header): Fault | undefined {
  const [name, positions] = [...header.matches].find(([, each]) => each.length > 1) ?? [];
  if (!name || !positions) return undefined;
  const cells = positions.map((at) => quote(header.cells[at]!));
  return {
    code: "ambiguous-column",
    message: `The header has more than one column that may be the ${name}: ${cells.join(" and ")}.`,
    remedy: "Rename or remove all but one.",
    row: rowOf(header),
    ...(new Set(cells).size > 1 && { setting: ["columns", `{ ${name}: ${cells[0]} }`] }),
  };
}

/** In a long file, a `columns` setting under a mistyped name would have no effect. */
function unknownSetting(schema: TableSchema, format: Format, header: Header): Fault | undefined {
  const known = schema.columns.map(({ name }) => name);
  const name = Object.keys(format.columns ?? {}).find((each) => !known.includes(each));
  if (name === undefined || header.wide) return undefined;
  const message = `formats.${schema.name}.columns.${name} names no column of the table.`;
  return { code: "unknown-column", message, remedy: didYouMean(name, known) };
}

/** The one sheet that holds the table, and its header. */
export function chooseSheet(
  schema: TableSchema,
  finder: HeaderFinder,
  sheets: readonly Sheet[],
): ChosenSheet {
  const named = sheets.filter(({ name }) => keyOf(name ?? "") === keyOf(schema.name));
  const tried = (named.length > 0 ? named : sheets).map((sheet) => ({
    sheet,
    header: finder.find(sheet.head),
  }));
  const fitting = tried.filter((each): each is ChosenSheet => each.header?.missing.length === 0);
  const [chosen] = fitting;
  if (!chosen) {
    const closest =
      tried.find(({ header }) => header) ?? tried.find(({ sheet }) => sheet.head.length > 0) ?? tried[0];
    throw closest?.sheet.headError ?? new FileError(missingColumns(schema, closest?.sheet, closest?.header));
  }
  if (fitting.length > 1) {
    const names = fitting.map(({ sheet }) => quote(sheet.name!));
    throw new FileError({
      code: "ambiguous-sheet",
      message: `More than one sheet may hold the table: ${names.join(", ")}.`,
      remedy: `Name the right one ${schema.name}.`,
      setting: ["sheet", names[0]!],
    });
  }
  const fault = repeatedColumn(chosen.header) ?? unknownSetting(schema, finder.format, chosen.header);
  if (fault) throw new FileError(fault);
  return chosen;
}

/** A plain `close` gives way to the close as traded. A vendor that adjusts it often adjusts the volume too. */
function adjustedColumns(header: Header): Fault[] {
  const [close, volume] = ["close", "volume"].map(
    (name) => header.cells[header.matches.get(name)?.[0] ?? -1],
  );
  const plain = header.cells.find((cell) => keyOf(cell) === "close");
  if (close === undefined || plain === undefined || !isAsTraded(keyOf(close))) return [];
  if (volume === undefined || isAsTraded(keyOf(volume))) return [];
  const message = `The closes are read from ${quote(close)}, as ${quote(plain)} beside it is adjusted. The column ${quote(volume)} may be adjusted too.`;
  const remedy = "If it is, supply volumes as traded, or bring the file in with `indexwright import`.";
  return [{ code: "adjusted-volume", message, remedy, row: rowOf(header) }];
}

const TERMS = ["amount", "currency", "ratio", "price", "withholding"];

/** By table, the columns of `actions` that a user would expect to count there. */
const EXPECTED_TO_COUNT = new Map([
  ["actions", TERMS],
  ["decisions", TERMS],
  ["prices", ["currency"]],
]);

/** Columns that look as if they changed a price or an amount, and do not. */
function idleColumns({ name }: TableSchema, header: Header): Fault[] {
  if (header.wide) return [];
  const taken = new Set([...header.matches.values()].flat());
  return (EXPECTED_TO_COUNT.get(name) ?? []).flatMap((term) => {
    const keys = headersOf("actions", term).flat();
    const used = header.cells[header.matches.get(term)?.[0] ?? -1];
    const remedy =
      used !== undefined
        ? `Put each row's ${term} in the column ${quote(used)}.`
        : term === "currency"
          ? "See that the prices are in the currency that securities gives, and remove the column."
          : `The table has no ${term}. Remove the column.`;
    return header.cells
      .filter((cell, at) => !taken.has(at) && keys.includes(keyOf(cell)))
      .map((cell) => ignoredColumn(header, cell, remedy));
  });
}

function ignoredColumn(header: Header, cell: string, remedy: string): Fault {
  return {
    code: "ignored-column",
    message: `The column ${quote(cell)} is ignored.`,
    remedy,
    row: rowOf(header),
  };
}

/** Unknown columns are ignored, so a slip in the header of an optional one would lose its values unseen. */
function mistypedColumns(schema: TableSchema, header: Header): Fault[] {
  if (header.wide) return [];
  const taken = new Set([...header.matches.values()].flat());
  const absent = schema.columns.filter(({ name }) => !header.matches.has(name) && name.length > 4);
  return header.cells.flatMap((cell, at) => {
    const meant = absent.find(({ name }) => distance(keyOf(name), keyOf(cell)) <= (name.length > 7 ? 2 : 1));
    return taken.has(at) || !meant
      ? []
      : ignoredColumn(header, cell, `If it is the ${meant.name}, rename it.`);
  });
}

/** The warnings about a header's columns. */
export function doubtsAbout(schema: TableSchema, header: Header): Fault[] {
  return [...mistypedColumns(schema, header), ...idleColumns(schema, header), ...adjustedColumns(header)];
}

export function wantedFor({ columns }: TableSchema, { position, matches }: Header): Wanted {
  const dates = columns.flatMap(({ name, kind }) => (kind === "day" ? (matches.get(name) ?? []) : []));
  return { header: position, dates };
}

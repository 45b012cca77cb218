import type { TableSchema } from "@indexwright/core";
import { readDate } from "../cells/dates.js";
import { isReadable } from "../cells/readings.js";
import { cleanText, keyOf, snakeCase } from "../cells/text.js";
import type { Sheet } from "../files/sheet.js";
import type { Format } from "../formats.js";
import { headersOf, isAdjusted } from "./synonyms.js";

/** How a row of a sheet names a table's columns. */
export interface Header {
  /** Its position among the sheet's rows. */
  readonly position: number;
  readonly cells: readonly string[];
  /** For each column that it names, the cells that do. More than one is a fault. */
  readonly matches: ReadonlyMap<string, readonly number[]>;
  /** The required columns that it does not name. */
  readonly missing: readonly string[];
  readonly wide?: Wide;
}

/** A layout in which the values of one key column stand across the header. */
export interface Wide {
  readonly across: string;
  /** The column that the cells below them belong to. */
  readonly value: string;
  /** By position in the header, the value of `across`. Blank for any other cell. */
  readonly names: readonly string[];
}

/** Past so many columns, a header such as PRICE or ID is taken for a ticker. */
const PLAINLY_WIDE = 20;

const TRADING_HEADERS = new Set(["open", "high", "low", "volume"]);

export function isDate(text: string | undefined): boolean {
  return isReadable(readDate(text ?? ""));
}

/** Finds the header of a table among the first rows of its sheets. */
export class HeaderFinder {
  readonly #schema: TableSchema;
  readonly format: Format;
  readonly #ranks: ReadonlyMap<string, string[][]>;

  constructor(schema: TableSchema, format: Format) {
    this.#schema = schema;
    this.format = format;
    const given = new Map(Object.entries(format.columns ?? {}));
    this.#ranks = new Map(
      schema.columns.map(({ name }) => {
        const header = given.get(name);
        return [name, header === undefined ? headersOf(schema.name, name) : [[keyOf(header)]]];
      }),
    );
  }

  /** The first row that names every required column, or else the widest wide header, or else the nearest miss. */
  find(head: Sheet["head"]): Header | undefined {
    const candidates: Header[] = [];
    for (const [position, cells] of head.entries()) {
      const header = this.#match(position, cells);
      if (header.missing.length === 0 && this.format.layout !== "wide") return header;
      candidates.push(header);
    }
    const nearest = candidates.reduce<Header | undefined>(
      (best, header) => (header.matches.size > (best?.matches.size ?? 0) ? header : best),
      undefined,
    );
    if (this.format.layout === "long") return nearest;
    const filled = (header: Header): number => header.cells.filter(Boolean).length;
    const wide = candidates.flatMap((header) => this.#asWide(header, head) ?? []);
    return wide.sort((a, b) => filled(b) - filled(a))[0] ?? nearest;
  }

  #match(position: number, cells: readonly string[]): Header {
    const keys = cells.map(keyOf);
    const matches = new Map<string, number[]>();
    const taken = new Set<number>();
    // Rank by rank, so that a column's own name is never taken as another's synonym.
    for (let rank = 0; [...this.#ranks.values()].some((ranks) => rank < ranks.length); rank++) {
      for (const [name, ranks] of this.#ranks) {
        if (matches.has(name)) continue;
        const found = keys.flatMap((key, at) => (ranks[rank]?.includes(key) && !taken.has(at) ? [at] : []));
        if (found.length > 0) matches.set(name, found);
        for (const at of found) taken.add(at);
      }
    }
    const isNeeded = (name: string): boolean => Object.hasOwn(this.format.columns ?? {}, name);
    const missing = this.#schema.columns
      .filter(
        ({ name, optional, kind }) => (!optional || kind === "value" || isNeeded(name)) && !matches.has(name),
      )
      .map(({ name }) => name);
    return { position, cells, matches, missing };
  }

  /** A table can be wide if it has one column of values beside its key. A text column of the key then goes across. */
  #asWide(header: Header, head: Sheet["head"]): Header | undefined {
    const { columns, key, datedBy } = this.#schema;
    const values = columns.filter(
      ({ name, optional, kind }) => !key.includes(name) && (!optional || kind === "value"),
    );
    const value = values.length === 1 && /number|value/.test(values[0]!.kind) ? values[0]!.name : undefined;
    const texts = columns
      .filter(({ name, kind }) => kind === "text" && key.includes(name))
      .map(({ name }) => name);
    const across = texts.length === 1 ? texts[0] : texts.find((name) => !header.matches.has(name));
    if (value === undefined || across === undefined || datedBy === undefined) return undefined;
    if (this.format.layout !== "wide" && this.#looksLong(header, across, value)) return undefined;

    const matches = new Map([...header.matches].filter(([name]) => key.includes(name) && name !== across));
    const below = head.slice(header.position + 1).filter((cells) => cells.some(Boolean));
    // pandas leaves the header of its index blank.
    const unnamed = header.cells.findIndex((cell, at) => cell === "" && isDate(below[0]?.[at]));
    if (!matches.has(datedBy) && unnamed >= 0) matches.set(datedBy, [unnamed]);
    const isLacking = (name: string): boolean => name !== across && name !== value && !matches.has(name);
    if (header.missing.some(isLacking)) return undefined;

    const taken = new Set([...matches.values()].flat());
    const names = header.cells.map((cell, at) => (taken.has(at) ? "" : this.#nameAcross(across, cell)));
    const isAboveDates =
      below.length === 0 || below.some((cells) => isDate(cells[matches.get(datedBy)![0]!]));
    if (!names.some(Boolean) || !isAboveDates) return undefined;
    return { ...header, matches, missing: [], wide: { across, value, names } };
  }

  /** A long header with a column missing, or one security's prices, must not pass for a list of ids. */
  #looksLong({ cells, matches }: Header, across: string, value: string): boolean {
    const keys = cells.map(keyOf);
    if (
      across === "id" &&
      (keys.some(isAdjusted) || keys.filter((key) => TRADING_HEADERS.has(key)).length > 2)
    ) {
      return true;
    }
    return (matches.has(across) || matches.has(value)) && cells.length <= PLAINLY_WIDE;
  }

  #nameAcross(across: string, cell: string): string {
    const given = Object.entries(this.format.columns ?? {}).find(
      ([, header]) => keyOf(header) === keyOf(cell),
    );
    return given?.[0] ?? (across === "field" ? snakeCase(cell) : cleanText(cell));
  }
}

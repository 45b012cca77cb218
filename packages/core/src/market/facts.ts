import type { Day } from "@indexwright/calendars";
import { countNear, remember } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import { standardTables } from "../tables/standard.js";
import { cell, placeOf, runsOf, type Table, wholeNumbers } from "../tables/table.js";
import type { Listing } from "./listing.js";

/** How a fact's text becomes a value. `parse` returns undefined for text that is not `expected`. */
export interface FactType<Value> {
  readonly expected: string;
  parse(text: string): Value | undefined;
}

function numberFrom(low: number, high: number, expected: string): FactType<number> {
  return {
    expected,
    parse(text) {
      const value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
      return value >= low && value <= high ? value : undefined;
    },
  };
}

export const NUMBER: FactType<number> = numberFrom(-Number.MAX_VALUE, Number.MAX_VALUE, "a number");
export const COUNT: FactType<number> = numberFrom(0, Number.MAX_VALUE, "a number of 0 or more");
export const FRACTION: FactType<number> = numberFrom(0, 1, "a fraction from 0 to 1");
export const TEXT: FactType<string> = { expected: "text", parse: (text) => text };
export const FLAG: FactType<boolean> = {
  expected: "true or false",
  parse: (text) =>
    /^(true|t|yes|y|1)$/i.test(text) ? true : /^(false|f|no|n|0)$/i.test(text) ? false : undefined,
};

/** A field's value for a security on a day. */
export type FactReader<Value> = (listing: Listing, day: Day) => Value | undefined;

/** The position of a security's latest row of one field on a day, or -1. */
type RowFinder = (listing: Listing, day: Day) => number;

/** A field's name without its case and punctuation, so that `Free Float` is `free_float`. */
export function fieldKey(field: string): string {
  return field.toLowerCase().replace(/[\s_-]/g, "");
}

/** The facts table, as each field's latest value on a day. */
export class Facts {
  readonly #table: Table | undefined;
  readonly #listings: ReadonlyMap<string, Listing>;
  readonly #fields = new Map<string, readonly [number, number]>();
  readonly #finders = new Map<string, RowFinder>();
  /** By type, the values of the texts in the table's dictionary that have been read. */
  readonly #parsed = new Map<FactType<unknown>, unknown[]>();

  constructor(table: Table | undefined, listings: ReadonlyMap<string, Listing>) {
    this.#table = table;
    this.#listings = listings;
    for (const [field, from, to] of runsOf(table?.columns.field)) this.#fields.set(field, [from, to]);
  }

  fields(): string[] {
    return [...this.#fields.keys()];
  }

  /** The table's spellings of a field, the very name first. They are one field, so a new one hides no earlier row. */
  spellings(name: string): string[] {
    const alike = this.fields().filter((field) => field !== name && fieldKey(field) === fieldKey(name));
    return this.#fields.has(name) ? [name, ...alike] : alike;
  }

  values<Value>(field: string, type: FactType<Value>): FactReader<Value> {
    const table = this.#table;
    const column = table?.columns.value;
    if (!table || column?.type !== "text") return () => undefined;
    const { values: codes, dictionary } = column;
    const rowOn = this.#finder(field);
    const parsed = remember(this.#parsed, type, () => new Array<unknown>(dictionary.length)) as Value[];
    const parse = (at: number): Value => {
      const text = dictionary[codes[at]!]!;
      const value = type.parse(text);
      if (value !== undefined) return value;
      const problem = `The ${field} "${text}" is not ${type.expected}.`;
      throw new IndexwrightError(
        "bad-data",
        problem,
        "Correct the row.",
        placeOf(standardTables.facts, table, at),
      );
    };
    return (listing, day) => {
      const at = rowOn(listing, day);
      const code = at < 0 ? -1 : codes[at]!;
      return code < 0 ? undefined : (parsed[code] ??= parse(at));
    };
  }

  /** The day that the latest value describes. */
  asOf(field: string): FactReader<Day> {
    const rowOn = this.#finder(field);
    const { as_of: asOf, date } = this.#table?.columns ?? {};
    return (listing, day) => {
      const at = rowOn(listing, day);
      return at < 0 ? undefined : ((cell(asOf, at) ?? cell(date, at)) as Day);
    };
  }

  #finder(field: string): RowFinder {
    return remember(this.#finders, field, () => {
      const spellings = this.spellings(field);
      const finders = spellings.map((spelling) => this.#finderOfSpelling(spelling));
      if (finders.length < 2) return finders[0] ?? (() => -1);
      return (listing, day) => {
        const rows = finders.map((rowOn) => rowOn(listing, day)).filter((at) => at >= 0);
        return rows.length === 0 ? -1 : this.#latest(field, rows);
      };
    });
  }

  #finderOfSpelling(spelling: string): RowFinder {
    const table = this.#table!;
    const days = wholeNumbers(table, "date")!;
    // By listing, where its rows begin and end, and where those of the last answer ended.
    const bounds = new Int32Array(3 * this.#listings.size);
    for (const [id, from, to] of runsOf(table.columns.id, ...this.#fields.get(spelling)!)) {
      const listing = this.#listings.get(id);
      if (listing) bounds.set([from, to, from], 3 * listing.position);
    }
    const rowOn: RowFinder = ({ position, past }, day) => {
      const from = bounds[3 * position]!;
      const end = countNear(days, day, from, bounds[3 * position + 1]!, bounds[3 * position + 2]!);
      bounds[3 * position + 2] = end;
      const own = end > from ? end - 1 : -1;
      const earlier = past ? rowOn(past.predecessor, day) : -1;
      return earlier >= 0 && (own < 0 || days[earlier]! > days[own]!) ? earlier : own;
    };
    return rowOn;
  }

  /** Of rows in several spellings. Within a day the very name wins, and without it the rows have to agree. */
  #latest(name: string, rows: readonly number[]): number {
    const table = this.#table!;
    const { field, value } = table.columns;
    const days = wholeNumbers(table, "date")!;
    const last = Math.max(...rows.map((at) => days[at]!));
    const [first, ...others] = rows.filter((at) => days[at] === last) as [number, ...number[]];
    const rival = others.find((at) => cell(value, at) !== cell(value, first));
    if (rival === undefined || cell(field, first) === name) return first;
    const problem = `The fields "${cell(field, first)}" and "${cell(field, rival)}" are both ${name}, and differ on this day.`;
    throw new IndexwrightError(
      "bad-data",
      problem,
      "Keep the row that is right.",
      placeOf(standardTables.facts, table, rival),
    );
  }
}

import type { Day } from "@indexwright/calendars";
import { countUpTo, remember } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import { standardTables } from "../tables/standard.js";
import { cell, placeOf, runsOf, type Table, wholeNumbers } from "../tables/table.js";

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

interface History {
  readonly from: number;
  readonly days: Int32Array;
}

/** A field's name without its case and punctuation, so that `Free Float` is `free_float`. */
function spellingOf(field: string): string {
  return field.toLowerCase().replace(/[\s_-]/g, "");
}

/** The facts table, as each field's latest value on a day. */
export class Facts {
  readonly #table: Table | undefined;
  readonly #fields = new Map<string, readonly [number, number]>();
  readonly #histories = new Map<string, Map<string, History>>();

  constructor(table: Table | undefined) {
    this.#table = table;
    for (const [field, from, to] of runsOf(table?.columns.field)) this.#fields.set(field, [from, to]);
  }

  fields(): string[] {
    return [...this.#fields.keys()];
  }

  /** The field that a name means: itself, or else the only one that is spelled like it. */
  resolve(name: string): string | undefined {
    if (this.#fields.has(name)) return name;
    const alike = this.fields().filter((field) => spellingOf(field) === spellingOf(name));
    return alike.length === 1 ? alike[0] : undefined;
  }

  value<Value>(field: string, id: string, day: Day, type: FactType<Value>): Value | undefined {
    const at = this.#rowOn(field, id, day);
    const text = at === undefined ? undefined : cell(this.#table?.columns.value, at);
    if (at === undefined || text === undefined) return undefined;
    const value = type.parse(String(text));
    if (value !== undefined) return value;
    const problem = `The ${field} "${text}" is not ${type.expected}.`;
    throw new IndexwrightError(
      "bad-data",
      problem,
      "Correct the row.",
      placeOf(standardTables.facts, this.#table!, at),
    );
  }

  /** The day that the latest value describes. */
  asOf(field: string, id: string, day: Day): Day | undefined {
    const at = this.#rowOn(field, id, day);
    const columns = this.#table?.columns;
    return at === undefined ? undefined : ((cell(columns?.as_of, at) ?? cell(columns?.date, at)) as Day);
  }

  #rowOn(field: string, id: string, day: Day): number | undefined {
    const history = (this.#histories.get(field) ?? this.#index(field)).get(id);
    const known = history ? countUpTo(history.days, day) : 0;
    return history && known > 0 ? history.from + known - 1 : undefined;
  }

  #index(field: string): Map<string, History> {
    return remember(this.#histories, field, () => {
      const histories = new Map<string, History>();
      const range = this.#fields.get(this.resolve(field) ?? field);
      if (!range || !this.#table) return histories;
      const days = wholeNumbers(this.#table, "date")!;
      for (const [id, from, to] of runsOf(this.#table.columns.id, ...range)) {
        histories.set(id, { from, days: days.subarray(from, to) });
      }
      return histories;
    });
  }
}

// Of a large table of closes, the ids and the row numbers would take nearly a third, and a calculation reads neither
// row by row. So they are held as ramps, and become arrays only for whoever asks for those.
import type { Column, Source, Table, Values } from "./columns.js";
import { numberAt, type Ramps, rampsOf, unpacked } from "./ramps.js";

export type Packed = Values | Ramps;

/** A table as it is held: plain data, to store or to send. The ramps of a text column are flat. */
export interface PackedTable {
  readonly length: number;
  readonly columns: Readonly<Record<string, Held<Column>>>;
  readonly source?: Held<Source>;
}

type Name = "values" | "file" | "row";
type Holder = Partial<Record<Name, Packed>>;
type Held<Shown> = { readonly [Key in keyof Shown]: Key extends Name ? Packed : Shown[Key] };

/** With fewer, ramps save too little. */
const ROWS_A_RAMP = 16;

const HELD = Symbol("held");

export function isRamps(values: Packed | undefined): values is Ramps {
  return values !== undefined && !ArrayBuffer.isView(values);
}

/** Once there is an array the ramps are dropped, as whoever takes a table over may change it. */
function onDemand(name: Name): PropertyDescriptor {
  return {
    enumerable: true,
    get(this: { readonly [HELD]: Holder }) {
      const values = this[HELD][name];
      return isRamps(values) ? (this[HELD][name] = unpacked(values)) : values;
    },
    set(this: { readonly [HELD]: Holder }, values: Values) {
      this[HELD][name] = values;
    },
  };
}

const ON_DEMAND = { values: onDemand("values"), file: onDemand("file"), row: onDemand("row") };

/** The same object to whoever reads it, with arrays in place of its ramps. */
function withArrays(held: Holder): object {
  const names = (["values", "file", "row"] as const).filter((name) => isRamps(held[name]));
  if (names.length === 0) return held;
  const rest = Object.entries(held).filter(([name]) => !names.includes(name as Name));
  const shown = Object.defineProperty(Object.fromEntries(rest), HELD, {
    value: { ...held },
    configurable: true,
  });
  for (const name of names) Object.defineProperty(shown, name, ON_DEMAND[name]);
  return shown;
}

/** A column or a source as it is held. */
export function asHeld<Shown extends Holder>(shown: Shown): Held<Shown> {
  return (Object.hasOwn(shown, HELD) ? Reflect.get(shown, HELD) : shown) as Held<Shown>;
}

export function asArray(values: Packed): Values {
  return isRamps(values) ? unpacked(values) : values;
}

export function valueAt(values: Packed, at: number): number {
  return isRamps(values) ? numberAt(values, at) : values[at]!;
}

/** As ramps if those are far smaller, and else as an array. */
export function smallest(values: Packed, pack: typeof rampsOf = rampsOf): Packed {
  const most = values.length / ROWS_A_RAMP;
  if (isRamps(values)) return values.starts.length > most ? unpacked(values) : values;
  return (values instanceof Int32Array && pack(values, most)) || values;
}

/** `map` gets each column with its name, and the source's files and rows without one. */
export function mapPacked(
  { columns, source }: PackedTable,
  length: number,
  map: (values: Packed, column?: string) => Packed,
): PackedTable {
  const mapped = Object.entries(columns).map(
    ([name, column]) => [name, { ...column, values: map(column.values, name) }] as const,
  );
  return {
    length,
    columns: Object.fromEntries(mapped),
    source: source && {
      files: source.files,
      file: source.file && map(source.file),
      row: source.row && map(source.row),
    },
  };
}

export function packedForm({ length, columns, source }: Table): PackedTable {
  const held = Object.entries(columns).flatMap(([name, column]) => (column ? [[name, asHeld(column)]] : []));
  return {
    length,
    columns: Object.fromEntries(held) as PackedTable["columns"],
    source: source && asHeld(source),
  };
}

export function tableOf({ length, columns, source }: PackedTable): Table {
  const shown = Object.entries(columns).map(
    ([name, column]) => [name, withArrays(column) as Column] as const,
  );
  return { length, columns: Object.fromEntries(shown), source: source && (withArrays(source) as Source) };
}

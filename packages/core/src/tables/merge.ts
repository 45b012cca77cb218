import { compareText } from "../collections.js";
import {
  asArray,
  isRamps,
  type Packed,
  packedForm,
  type PackedTable,
  smallest,
  tableOf,
  valueAt,
} from "./packed.js";
import { RampWriter, rampsOf } from "./ramps.js";
import type { TableSchema } from "./schema.js";
import { alikeIn, type Table, type Values } from "./table.js";

/** The rows [from, to) of one of the two tables. */
interface Piece {
  readonly isLater: boolean;
  readonly from: number;
  to: number;
}

type PackedColumn = PackedTable["columns"][string];

/** Ramps must be flat, unless the codes only shift. */
function recoded(values: Packed, codes: readonly number[]): Packed {
  if (codes.every((code, at) => code === at)) return values;
  const recode = (code: number): number => (code < 0 ? code : codes[code]!);
  return isRamps(values) ? { ...values, firsts: values.firsts.map(recode) } : values.map(recode);
}

function underOneDictionary(earlier: PackedColumn, later: PackedColumn): [PackedColumn, PackedColumn] {
  if (earlier.type !== "text" || later.type !== "text") return [earlier, later];
  const dictionary = [...new Set([...earlier.dictionary, ...later.dictionary])].sort(compareText);
  const codes = new Map(dictionary.map((text, code) => [text, code]));
  const under = (column: typeof earlier): PackedColumn => ({
    ...column,
    dictionary,
    values: recoded(
      column.values,
      column.dictionary.map((text) => codes.get(text)!),
    ),
  });
  return [under(earlier), under(later)];
}

type Pair = readonly [earlier: Packed, later: Packed];

function compareKeys(keys: readonly Pair[], earlier: number, later: number): number {
  for (const pair of keys) {
    const difference = valueAt(pair[0], earlier) - valueAt(pair[1], later);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Undefined if a later row has the key of an earlier one, and other cells. */
function piecesOf(
  keys: readonly Pair[],
  cells: readonly Pair[],
  lengths: readonly [number, number],
): Piece[] | undefined {
  const pieces: Piece[] = [];
  let taken = 0;
  for (let row = 0; row < lengths[1]; row++) {
    let at = taken;
    // A row mostly goes right after the one before it.
    for (let high = lengths[0], middle = at; at < high; middle = (at + high) >>> 1) {
      if (compareKeys(keys, middle, row) < 0) at = middle + 1;
      else high = middle;
    }
    if (at > taken) pieces.push({ isLater: false, from: taken, to: at });
    taken = at;
    const last = pieces.at(-1);
    if (at < lengths[0] && compareKeys(keys, at, row) === 0) {
      if (!cells.every(([earlier, later]) => Object.is(valueAt(earlier, at), valueAt(later, row))))
        return undefined;
    } else if (last?.isLater && last.to === row) last.to++;
    else pieces.push({ isLater: true, from: row, to: row + 1 });
  }
  return [...pieces, { isLater: false, from: taken, to: lengths[0] }];
}

/** The same values at the start of a longer array: in their own buffer, which nothing may share, if that has the room. */
function lengthened(values: Values, length: number): Values {
  const bytes = length * values.BYTES_PER_ELEMENT;
  if (values.byteOffset === 0 && bytes <= values.buffer.byteLength)
    return alikeIn(values.buffer, values, length);
  const longer = alikeIn(new ArrayBuffer(bytes), values, length);
  longer.set(values);
  return longer;
}

function joined([earlier, later]: Pair, pieces: readonly Piece[], length: number, isFlat: boolean): Packed {
  if (isRamps(earlier)) {
    const writer = new RampWriter(isFlat);
    const ramps = isRamps(later) ? later : rampsOf(later as Int32Array, Infinity, isFlat)!;
    for (const { isLater, from, to } of pieces) writer.copy(isLater ? ramps : earlier, from, to);
    return smallest(writer.finish());
  }
  const [values, added] = [lengthened(earlier, length), asArray(later)];
  // From the end, so that no row is overwritten before it has moved.
  let end = length;
  for (const { isLater, from, to } of pieces.toReversed()) {
    end -= to - from;
    if (isLater) values.set(added.subarray(from, to), end);
    else values.copyWithin(end, from, to);
  }
  return values;
}

/** By row, the position of its file among `files`, which has so many others before the table's own. */
function filesOf({ length, source }: PackedTable, before: number): Packed {
  const writer = new RampWriter();
  writer.add(0, length);
  const file = source!.file ?? writer.finish();
  const positions = source!.files.map((_, at) => at + before);
  return recoded(file, positions);
}

/**
 * What preparing the rows of two prepared tables together would give, with far less work, as no row is validated
 * again. They must have the same columns, and sources with row numbers. Undefined if two rows have one key and are not
 * the same. It takes over the arrays of `earlier`, and leaves those of `later` as they are.
 */
export function mergeTables(schema: TableSchema, earlier: Table, later: Table): Table | undefined {
  const [first, second] = [packedForm(earlier), packedForm(later)];
  const columns = Object.entries(first.columns).map(([name, column]) => {
    const [own, other] = underOneDictionary(column, second.columns[name]!);
    return { name, column: own, pair: [own.values, other.values] as const };
  });
  const keys = schema.key.flatMap((key) =>
    columns.filter(({ name }) => name === key).map(({ pair }) => pair),
  );
  const pieces = piecesOf(
    keys,
    columns.map(({ pair }) => pair),
    [first.length, second.length],
  );
  if (!pieces) return undefined;
  const length = pieces.reduce((total, { from, to }) => total + to - from, 0);
  const join = (pair: Pair, isFlat = false): Packed => joined(pair, pieces, length, isFlat);
  const { files, row } = first.source!;
  return tableOf({
    length,
    columns: Object.fromEntries(
      columns.map(({ name, column, pair }) => [name, { ...column, values: join(pair, true) }]),
    ),
    source: {
      files: [...files, ...second.source!.files],
      file: join([filesOf(first, 0), filesOf(second, files.length)]),
      row: join([row!, second.source!.row!]),
    },
  });
}

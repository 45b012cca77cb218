import { compareText } from "../collections.js";
import { asArray, isRamps, mapPacked, packedForm, type PackedTable, tableOf } from "./packed.js";
import { type Ramps, rampsOf, RampWriter } from "./ramps.js";
import { alikeIn, type Column, moveRows, NO_DAY, type Table, type Values } from "./table.js";

/** Sorts a text column's dictionary in place of its codes, so that codes compare as their texts do. */
export function withSortedDictionary(column: Column): Column {
  if (column.type !== "text") return column;
  // The built-in order is far quicker, and is the same unless a character takes two code units.
  const order = column.dictionary.some((text) => /[\ud800-\udfff]/.test(text)) ? compareText : undefined;
  const dictionary = column.dictionary.toSorted(order).filter((text, at, sorted) => text !== sorted[at - 1]);
  if (column.dictionary.every((text, code) => text === dictionary[code])) return column;
  const codes = new Map<string, number>();
  dictionary.forEach((text, code) => codes.set(text, code));
  const recoded = Int32Array.from(column.dictionary, (text) => codes.get(text)!);
  const { values } = column;
  for (let at = 0; at < values.length; at++) if (values[at]! >= 0) values[at] = recoded[values[at]!]!;
  return { type: "text", values, dictionary };
}

/** Compares two rows by integer columns. */
export function compareKeys(keys: readonly Int32Array[], a: number, b: number): number {
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at]!;
    if (key[a] !== key[b]) return key[a]! < key[b]! ? -1 : 1;
  }
  return 0;
}

/** The first row from `from` on whose key is not above that of the row before, or else the number of rows. */
export function nextTieOrDescent(keys: readonly Int32Array[], length: number, from = 1): number {
  const [first, second = first] = keys;
  if (!first || !second) return Math.min(from, length);
  for (let at = from; at < length; at++) {
    // The first two columns settle nearly every row, and are much quicker to ask than all.
    if (first[at]! > first[at - 1]! || (first[at] === first[at - 1] && second[at]! > second[at - 1]!))
      continue;
    if (compareKeys(keys, at - 1, at) >= 0) return at;
  }
  return length;
}

function orderOf(keys: readonly Int32Array[], length: number): "rising" | "tied" | "unsorted" {
  const first = nextTieOrDescent(keys, length);
  for (let at = first; at < length; at = nextTieOrDescent(keys, length, at + 1)) {
    if (compareKeys(keys, at - 1, at) > 0) return "unsorted";
  }
  return first < length ? "tied" : "rising";
}

/** For a stable counting sort: days and dictionary codes span a small range, however many rows there are. */
interface Buckets {
  readonly key: Int32Array;
  /** The lowest value that is not blank. Blank days have the bucket before its. */
  readonly low: number;
  /** By bucket, the place of its first row. */
  readonly starts: Int32Array;
}

function bucketOf(value: number, low: number): number {
  return value === NO_DAY ? 0 : value - low + 1;
}

function bucketsOf(key: Int32Array): Buckets {
  let low = 0;
  let high = 0;
  for (let at = 0; at < key.length; at++) {
    const value = key[at]!;
    if (value > high) high = value;
    else if (value < low && value !== NO_DAY) low = value;
  }
  const starts = new Int32Array(high - low + 3);
  for (let at = 0; at < key.length; at++) starts[bucketOf(key[at]!, low) + 1]!++;
  for (let at = 1; at < starts.length; at++) starts[at]! += starts[at - 1]!;
  return { key, low, starts };
}

/** Sorts in place. It reads in order and writes to a few places at a time, which memory takes far better than the reverse. */
function scatter(values: Values, { key, low, starts }: Buckets, scratch: ArrayBuffer): void {
  const sorted = alikeIn(scratch, values);
  const next = starts.slice();
  for (let at = 0; at < key.length; at++) sorted[next[bucketOf(key[at]!, low)]!++] = values[at]!;
  values.set(sorted);
}

function sortKey({ key, low, starts }: Buckets): void {
  for (let bucket = 0; bucket + 1 < starts.length; bucket++)
    key.fill(bucket === 0 ? NO_DAY : bucket + low - 1, starts[bucket], starts[bucket + 1]);
}

function orderBy({ key, low, starts }: Buckets, order: Int32Array | undefined): Int32Array {
  const sorted = new Int32Array(key.length);
  for (let at = 0; at < key.length; at++) {
    const row = order ? order[at]! : at;
    sorted[starts[bucketOf(key[row]!, low)]!++] = row;
  }
  return sorted;
}

/** With shorter runs of one key, sorting row by row is quicker. */
const ROWS_A_RUN = 64;

/** Moves whole runs, as where a file has one security after another. */
function sortRuns(table: PackedTable, { starts, firsts }: Ramps): PackedTable {
  const { length } = table;
  const runs = Array.from(starts, (from, run) => ({
    from,
    to: starts[run + 1] ?? length,
    key: firsts[run]!,
  }));
  runs.sort((a, b) => a.key - b.key);
  const scratch = new ArrayBuffer(length * Float64Array.BYTES_PER_ELEMENT);
  return mapPacked(table, length, (values, column) => {
    if (isRamps(values)) {
      const writer = new RampWriter(column !== undefined);
      for (const { from, to } of runs) writer.copy(values, from, to);
      return writer.finish();
    }
    const sorted = alikeIn(scratch, values);
    let end = 0;
    for (const { from, to } of runs) {
      sorted.set(values.subarray(from, to), end);
      end += to - from;
    }
    values.set(sorted);
    return values;
  });
}

function sortEachRow(table: PackedTable, key: Int32Array): PackedTable {
  const buckets = bucketsOf(key);
  const scratch = new ArrayBuffer(table.length * Float64Array.BYTES_PER_ELEMENT);
  const sorted = mapPacked(table, table.length, (packed) => {
    const values = asArray(packed);
    if (values !== key) scatter(values, buckets, scratch);
    return values;
  });
  sortKey(buckets);
  return sorted;
}

/** Puts a table's rows in the order of some of its columns. It takes over the table's arrays. */
export function sortRows(table: Table, keys: readonly Int32Array[]): { table: Table; mayTie: boolean } {
  let order = orderOf(keys, table.length);
  if (order === "unsorted") {
    // Files usually come in date order within each security, and then the first key is enough.
    const runs = rampsOf(keys[0]!, table.length / ROWS_A_RUN, true);
    table = tableOf(runs ? sortRuns(packedForm(table), runs) : sortEachRow(packedForm(table), keys[0]!));
    // Both sort in place, so `keys` are still the table's.
    order = orderOf(keys, table.length);
  }
  if (order !== "unsorted") return { table, mayTie: order === "tied" };
  const rows = keys.reduceRight<Int32Array | undefined>(
    (rows, key) => orderBy(bucketsOf(key), rows),
    undefined,
  );
  return { table: moveRows(table, rows!), mayTie: true };
}

import { compareText } from "../collections.js";
import { type Column, NO_DAY } from "./table.js";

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

function isSorted(keys: readonly Int32Array[], length: number, order?: Int32Array): boolean {
  for (let at = 1; at < length; at++) {
    if ((order ? compareKeys(keys, order[at - 1]!, order[at]!) : compareKeys(keys, at - 1, at)) > 0)
      return false;
  }
  return true;
}

/** A stable counting sort: days and dictionary codes span a small range, however many rows there are. */
function sortedBy(key: Int32Array, order?: Int32Array): Int32Array {
  let low = 0;
  let high = 0;
  for (let at = 0; at < key.length; at++) {
    const value = key[at]!;
    if (value > high) high = value;
    else if (value < low && value !== NO_DAY) low = value;
  }
  const bucket = (value: number): number => (value === NO_DAY ? 0 : value - low + 1);
  const starts = new Int32Array(high - low + 3);
  for (let at = 0; at < key.length; at++) starts[bucket(key[at]!) + 1]!++;
  for (let at = 1; at < starts.length; at++) starts[at]! += starts[at - 1]!;
  const sorted = new Int32Array(key.length);
  for (let at = 0; at < key.length; at++) {
    const row = order ? order[at]! : at;
    sorted[starts[bucket(key[row]!)]!++] = row;
  }
  return sorted;
}

/** The rows in the order of their keys, or undefined if they are in that order already. */
export function keyOrder(keys: readonly Int32Array[], length: number): Int32Array | undefined {
  if (isSorted(keys, length)) return undefined;
  // Files usually come in date order within each security, and then one pass is enough.
  const byFirstKey = sortedBy(keys[0]!);
  if (isSorted(keys, length, byFirstKey)) return byFirstKey;
  return keys.reduceRight<Int32Array | undefined>((order, key) => sortedBy(key, order), undefined);
}

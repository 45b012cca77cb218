/** A record while it is made. Where that is done every day, setting its optional parts is far quicker than spreading them. */
export type Draft<Made> = { -readonly [Key in keyof Made]: Made[Key] };

/** Orders text by code point, the same in every locale. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  let at = 0;
  while (a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

/** How many of the ascending `values` are at or below `limit`. With a range, the answer is known to be in it. */
export function countUpTo(values: ArrayLike<number>, limit: number, low = 0, high = values.length): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle]! <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

const LONGEST_WALK = 12;

/** As `countUpTo`, from a guess within the range. From a good one it reads far less memory than halving does. */
export function countNear(
  values: Int32Array,
  limit: number,
  low: number,
  high: number,
  guess: number,
): number {
  for (let count = guess, steps = 0; steps < LONGEST_WALK; steps++) {
    if (count > low && values[count - 1]! > limit) count--;
    else if (count < high && values[count]! <= limit) count++;
    else return count;
  }
  return countUpTo(values, limit, low, high);
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The value under `key`, made on first use. */
export function remember<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known as Value;
  const value = make();
  cache.set(key, value);
  return value;
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

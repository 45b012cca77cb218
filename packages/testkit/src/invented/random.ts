/**
 * A seeded stream of random numbers (a Weyl sequence through a 32-bit mixer).
 * Invented data uses only the four basic operations on them: unlike `Math.exp`, those give the same bits everywhere.
 */
export class Random {
  #state = 0x811c9dc5;

  /** Each list of labels names a stream of its own, so one security can be invented without the others. */
  constructor(...labels: readonly (string | number)[]) {
    for (const character of labels.join("/")) {
      this.#state = Math.imul(this.#state ^ character.charCodeAt(0), 0x01000193);
    }
  }

  /** In [0, 1). */
  next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 0x1_0000_0000;
  }

  between(low: number, high: number): number {
    return low + (high - low) * this.next();
  }

  /** A whole number from `low` to `high`, both included. */
  whole(low: number, high: number): number {
    return Math.floor(this.between(low, high + 1));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** Bell-shaped, with mean 0 and standard deviation 1, and never beyond ±3. */
  bell(): number {
    return 2 * (this.next() + this.next() + this.next()) - 3;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.whole(0, items.length - 1)]!;
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const result = [...items];
    for (let at = result.length - 1; at > 0; at--) {
      const other = this.whole(0, at);
      [result[at], result[other]] = [result[other]!, result[at]!];
    }
    return result;
  }
}

const SCALES = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

export function rounded(value: number, places: number): number {
  const scale = SCALES[places]!;
  return Math.round(value * scale) / scale;
}

/** To so many significant digits, as amounts and terms are announced. */
export function significant(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}

/** The items in turn, each as often as its `share` says and evenly spread, so that even a short run has the mix. */
export function* inProportion<Item extends { readonly share: number }>(
  items: readonly Item[],
): Generator<Item, never> {
  const total = items.reduce((all, { share }) => all + share, 0);
  let credits = items.map(() => 0);
  for (;;) {
    credits = credits.map((credit, at) => credit + items[at]!.share);
    const next = credits.indexOf(Math.max(...credits));
    credits[next]! -= total;
    yield items[next]!;
  }
}

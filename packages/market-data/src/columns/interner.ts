import type { Cell, Row } from "../files/sheet.js";
import { grown } from "./reader.js";

function hashOf(bytes: Uint8Array, from: number, to: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = from; at < to; at++) hash = Math.imul(hash ^ bytes[at]!, 0x01000193);
  return hash ^ (hash >>> 15);
}

/** Numbers the distinct cells of a column. A text file's cells are known by their bytes, with no string made. */
export class Interner {
  /** By code. */
  readonly cells: Cell[] = [];
  readonly #typed = new Map<Cell, number>();
  #store = new Uint8Array(4096);
  #stored = 0;
  /** By code, where its bytes start and end in the store. A cell that came without bytes ends at -1. */
  #bounds = new Int32Array(512);
  /** A hash table of codes plus 1, at most half full. */
  #slots = new Int32Array(512);
  #last = -1;
  #step = 0;

  codeOf(row: Row, at: number): number {
    const { bytes } = row;
    if (!bytes) return this.#codeOfTyped(row.cell(at));
    const from = row.bounds[2 * at]!;
    const to = row.bounds[2 * at + 1]!;
    // A sorted file repeats the last cell, or runs through the same cells in the same order again.
    const guess = this.#last + this.#step;
    if (guess >= 0 && guess < this.cells.length && this.#holds(guess, bytes, from, to))
      return (this.#last = guess);

    const slot = this.#slotOf(bytes, from, to);
    let code = this.#slots[slot]! - 1;
    if (code < 0) {
      this.#slots[slot] = this.cells.length + 1;
      code = this.#add(row.cell(at), bytes.subarray(from, to));
    }
    this.#step = code === this.#last + 1 ? 1 : 0;
    return (this.#last = code);
  }

  /** The code of bytes that have one already, or -1. */
  find(bytes: Uint8Array, from: number, to: number): number {
    return this.#slots[this.#slotOf(bytes, from, to)]! - 1;
  }

  #codeOfTyped(cell: Cell): number {
    let code = this.#typed.get(cell);
    if (code === undefined) this.#typed.set(cell, (code = this.#add(cell)));
    return code;
  }

  #holds(code: number, bytes: Uint8Array, from: number, to: number): boolean {
    const start = this.#bounds[2 * code]!;
    if (this.#bounds[2 * code + 1]! - start !== to - from) return false;
    const store = this.#store;
    for (let at = to - from - 1; at >= 0; at--) if (store[start + at] !== bytes[from + at]) return false;
    return true;
  }

  /** The slot that has these bytes' code, or else the free one that it would go in. */
  #slotOf(bytes: Uint8Array, from: number, to: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = hashOf(bytes, from, to) & mask;
    while (slots[slot] !== 0 && !this.#holds(slots[slot]! - 1, bytes, from, to)) slot = (slot + 1) & mask;
    return slot;
  }

  #add(cell: Cell, bytes?: Uint8Array): number {
    const code = this.cells.push(cell) - 1;
    this.#bounds[2 * code] = this.#stored;
    this.#bounds[2 * code + 1] = bytes ? this.#keep(bytes) : -1;
    if (2 * this.cells.length === this.#slots.length) this.#grow();
    return code;
  }

  #keep(bytes: Uint8Array): number {
    if (this.#stored + bytes.length > this.#store.length) {
      const store = new Uint8Array(2 * (this.#stored + bytes.length));
      store.set(this.#store);
      this.#store = store;
    }
    this.#store.set(bytes, this.#stored);
    return (this.#stored += bytes.length);
  }

  #grow(): void {
    const bounds = (this.#bounds = grown(this.#bounds, 2 * this.#bounds.length));
    this.#slots = new Int32Array(bounds.length);
    for (let code = 0; code < this.cells.length; code++) {
      const to = bounds[2 * code + 1]!;
      if (to >= 0) this.#slots[this.#slotOf(this.#store, bounds[2 * code]!, to)] = code + 1;
    }
  }
}

import { LRUCache } from "lru-cache";
import { LIMITS } from "../limits.js";

/** What an entry costs beside its text. */
const OVERHEAD_BYTES = 512;

function sizeOf({ value }: { value: unknown }, key: string): number {
  const { bytes } = Object(value) as { bytes?: unknown };
  // Objects take about twice the room of their JSON.
  const size = bytes instanceof Buffer ? bytes.length : 2 * JSON.stringify(value ?? null).length;
  return size + key.length + OVERHEAD_BYTES;
}

/** Plain data that is made once, however many ask at a time, and kept while there is room. A failure is not kept. */
export class Memo {
  readonly #made = new LRUCache({ maxSize: LIMITS.cacheBytes, sizeCalculation: sizeOf });
  readonly #making = new Map<string, Promise<unknown>>();

  get<Value>(key: string, make: () => Promise<Value>): Promise<Value> {
    const made = this.#made.get(key);
    if (made) return Promise.resolve(made.value as Value);
    let making = this.#making.get(key) as Promise<Value> | undefined;
    if (!making) {
      making = make()
        .then((value) => {
          this.#made.set(key, { value });
          return value;
        })
        .finally(() => this.#making.delete(key));
      this.#making.set(key, making);
    }
    return making;
  }
}

import { type Index, IndexwrightError } from "@indexwright/core";
import { remember } from "@indexwright/core/host";
import type { Entry } from "../chain/entry.js";
import type { Reader } from "../chain/reader.js";
import type { Change } from "../inputs/changes.js";
import { changedCode, type CodeIdentity, digestsOf, readCode } from "./code.js";
import type { IndexLoader, MethodRecord } from "./method.js";

/** A recorded method on some code, with which the days of a method may be calculated again. */
export interface Program {
  /** Or why the code cannot be loaded. */
  readonly index: Index | IndexwrightError;
  readonly isStored: boolean;
  /** Set if it has that method's own settings: how its code differs from the code that was recorded with them. */
  readonly changes?: readonly Change[];
}

type Loaded = (CodeIdentity & { readonly index: Index }) | IndexwrightError;

/** Loads recorded methods, each once with the installed code and once with the stored. */
export class Programs {
  readonly #methods = new Map<string, Promise<Entry<MethodRecord>[]>>();
  readonly #loaded = new Map<string, Promise<Loaded>>();

  constructor(
    private readonly reader: Reader,
    private readonly load: IndexLoader,
  ) {}

  /** Whether there is stored code for a method's days that may not be run. */
  async withholds(index: string, method: number): Promise<boolean> {
    return !this.load.stored && (await this.#from(index, method)).some(({ body }) => body.code);
  }

  /**
   * What to try for a method's days, the installed code first. The latest method may know the same plugin under
   * another name, as after an alias. For days from before ledgers stored code, the first that was stored may serve.
   */
  async *for(index: string, method: number): AsyncGenerator<Program, void> {
    const methods = await this.#from(index, method);
    const own = methods[0]!;
    const stored = this.load.stored && methods.find(({ body }) => body.code);
    const installed = [...new Set([own, methods.at(-1)!])].map((each) => [each, false] as const);
    for (const [each, isStored] of [...installed, ...(stored ? [[stored, true] as const] : [])]) {
      const loaded = await remember(this.#loaded, `${each.entry} ${isStored}`, () =>
        this.#load(each.body, isStored),
      );
      if (loaded instanceof IndexwrightError) yield { index: loaded, isStored };
      else
        yield {
          index: loaded.index,
          isStored,
          ...(each === own && { changes: changedCode(own.body, loaded) }),
        };
    }
  }

  /** A method, and the index's later ones. */
  async #from(subject: string, method: number): Promise<Entry<MethodRecord>[]> {
    const all = await remember(this.#methods, subject, () =>
      this.reader.all<MethodRecord>({ kind: "method", subject }),
    );
    const own = all.find(({ entry }) => entry === method) ?? (await this.reader.get("method", method));
    return [own, ...all.filter(({ entry }) => entry > method)];
  }

  async #load({ source, code }: MethodRecord, isStored: boolean): Promise<Loaded> {
    const stored = isStored && (await readCode(this.reader, code!));
    try {
      const loaded = await (stored ? this.load.stored!(source, stored) : this.load(source));
      return { index: loaded.index, versions: loaded.versions, code: digestsOf(loaded.code) };
    } catch (error) {
      if (error instanceof IndexwrightError) return error;
      throw error;
    }
  }
}

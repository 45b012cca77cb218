import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { IndexwrightError } from "@indexwright/core";

/** A run that comes to no more than this needs no temporary folder. */
const HELD_BYTES = 16 << 20;

/** Gives back bytes that were put aside. */
export type Spooled = () => Uint8Array;

function guarded<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const problem = `The results cannot be kept in a temporary file: ${(error as Error).message}. No file was changed.`;
    const remedy = "Make room there, or name another folder in TMPDIR.";
    throw new IndexwrightError("config", problem, remedy, { file: tmpdir() }, { cause: error });
  }
}

/** The file has no name once it is open, so nothing is left of it however the process ends. */
function namelessFile(): number {
  const path = join(tmpdir(), `indexwright-${randomUUID()}`);
  const file = openSync(path, "ax+", 0o600);
  rmSync(path);
  return file;
}

function readAt(file: number, start: number, length: number): Uint8Array {
  const bytes = Buffer.allocUnsafe(length);
  for (let done = 0; done < length;) {
    const count = readSync(file, bytes, done, length - done, start + done);
    if (count === 0) throw new Error("it ends too early");
    done += count;
  }
  return bytes;
}

/** Puts bytes aside until it is closed: the first in memory, and the rest in a temporary file. */
export class Spool {
  #room: number;
  #file: number | undefined;
  #end = 0;

  constructor(heldBytes = HELD_BYTES) {
    this.#room = heldBytes;
  }

  put(bytes: Uint8Array): Spooled {
    if (bytes.length > this.#room) return this.#reader(this.#append(bytes), bytes.length);
    this.#room -= bytes.length;
    return () => bytes;
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
    this.#file = undefined;
    // A thread that finishes after a failure must not open another file.
    this.#room = Infinity;
  }

  #append(bytes: Uint8Array): number {
    const start = this.#end;
    guarded(() => writeFileSync((this.#file ??= namelessFile()), bytes));
    this.#end += bytes.length;
    return start;
  }

  /** Made apart from the bytes, which a function in their scope would keep alive. */
  #reader(start: number, length: number): Spooled {
    return () => guarded(() => readAt(this.#file!, start, length));
  }
}

import { readSync, writeSync } from "node:fs";
import { crc32 } from "node:zlib";

// An entry is: the checksum and the length of its head, as 32-bit numbers; the head, as JSON; and the bytes of the
// typed arrays that the head describes. Nothing is believed before its checksum is.

const PREFIX_BYTES = 8;
/** Small enough to stay in the processor's cache between being read, summed and copied. */
const PIECE_BYTES = 1 << 19;

/** A table then takes new rows where it lies. Memory that is not written to costs nothing. */
const ROOM_TO_GROW = 1.125;

const ARRAYS = { Int32Array, Float64Array };
type Values = Int32Array | Float64Array;

interface StoredArray {
  readonly $array: keyof typeof ARRAYS;
  readonly length: number;
  readonly checksum: number;
}

function* piecesOf({ buffer, byteOffset, byteLength }: Values | Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < byteLength; at += PIECE_BYTES) {
    yield new Uint8Array(buffer, byteOffset + at, Math.min(PIECE_BYTES, byteLength - at));
  }
}

function checksumOf(values: Values | Uint8Array): number {
  return [...piecesOf(values)].reduce((checksum, piece) => crc32(piece, checksum), 0);
}

/** Writes plain JSON that may hold typed arrays. */
export function writeEntry(file: number, value: unknown): void {
  const arrays: Values[] = [];
  const describe = (_: string, part: unknown): unknown => {
    if (!(part instanceof Int32Array || part instanceof Float64Array)) return part;
    arrays.push(part);
    const $array = part instanceof Int32Array ? "Int32Array" : "Float64Array";
    return { $array, length: part.length, checksum: checksumOf(part) } satisfies StoredArray;
  };
  const head = Buffer.from(JSON.stringify(value, describe));
  const prefix = Buffer.alloc(PREFIX_BYTES);
  prefix.writeUInt32LE(checksumOf(head));
  prefix.writeUInt32LE(head.length, 4);
  for (const piece of [prefix, head, ...arrays].flatMap((each) => [...piecesOf(each)])) {
    for (let done = 0; done < piece.length;) done += writeSync(file, piece, done);
  }
}

/** Throws if the entry is damaged or cut short. */
export function readEntry(file: number, size: number): unknown {
  const buffer = new Uint8Array(PIECE_BYTES);
  const fill = <Target extends Values | Buffer>(target: Target, expected?: number): Target => {
    let checksum = 0;
    for (const piece of piecesOf(target)) {
      const read = buffer.subarray(0, piece.length);
      if (readSync(file, read) < read.length) throw new RangeError("The entry is cut short.");
      checksum = crc32(read, checksum);
      piece.set(read);
    }
    if (expected !== undefined && expected !== checksum) throw new RangeError("The entry is damaged.");
    return target;
  };
  const prefix = fill(Buffer.alloc(PREFIX_BYTES));
  const head = fill(Buffer.alloc(Math.min(prefix.readUInt32LE(4), size)), prefix.readUInt32LE());
  return JSON.parse(head.toString(), (_, part: unknown) => {
    if (typeof part !== "object" || part === null || !("$array" in part)) return part;
    const { $array, length, checksum } = part as StoredArray;
    return fill(new ARRAYS[$array](Math.ceil(length * ROOM_TO_GROW)).subarray(0, length), checksum);
  });
}

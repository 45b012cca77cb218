import { createHash } from "node:crypto";
import { closeSync, createReadStream, fstatSync, openSync, read, readSync } from "node:fs";
import { pipeline } from "node:stream";
import { promisify } from "node:util";
import { createGunzip } from "node:zlib";
import { describeBytes, LIMITS } from "../limits.js";
import { damaged, tooLarge } from "./fault.js";
import { causeOf, codeOf } from "./system-error.js";

const CHUNK_BYTES = 1024 * 1024;

// Only the reading itself is awaited: in a folder of thousands of files, waiting on every small call takes longest.
const readAsync = promisify(read);

/**
 * The next piece is read on another core while this one is used. Two buffers take turns, as fresh memory for each piece
 * would cost more than the reading does.
 */
async function* storedChunks(path: string): AsyncGenerator<Buffer> {
  const file = openSync(path, "r");
  let settled: Promise<unknown> | undefined;
  const readInto = (buffer: Buffer): Promise<Buffer> => {
    const piece = readAsync(file, buffer, 0, buffer.length, null).then(({ bytesRead }) =>
      buffer.subarray(0, bytesRead),
    );
    // A failure is thrown when that piece is asked for, if it ever is.
    settled = piece.catch(() => undefined);
    return piece;
  };
  try {
    const size = Math.min(fstatSync(file).size, CHUNK_BYTES);
    const buffers = [Buffer.allocUnsafe(size), Buffer.allocUnsafe(size)];
    let next = readInto(buffers[0]!);
    for (let count = 1, piece = await next; piece.length > 0; count++, piece = await next) {
      next = readInto(buffers[count % 2]!);
      yield piece;
    }
  } finally {
    await settled;
    closeSync(file);
  }
}

/** A file's size, and its first bytes as latin1 text, which tell its format whatever its name says. */
export function peek(path: string): { size: number; signature: string } {
  const file = openSync(path, "r");
  try {
    const buffer = Buffer.alloc(8);
    return { size: fstatSync(file).size, signature: buffer.toString("latin1", 0, readSync(file, buffer)) };
  } finally {
    closeSync(file);
  }
}

export async function sha256Of(path: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of storedChunks(path)) hash.update(chunk);
  return hash.digest("hex");
}

function checkUnpackedSize(unpacked: number, stored: number): void {
  const remedy =
    "Check that it is the right file. If so, split it into a folder of files, or store it unpacked.";
  if (unpacked > LIMITS.textBytes) {
    throw tooLarge(`The file holds more than the limit of ${describeBytes(LIMITS.textBytes)}.`, remedy);
  }
  if (unpacked > LIMITS.gzipGraceBytes && unpacked > stored * LIMITS.gzipRatio) {
    throw tooLarge(`The file unpacks to more than the limit of ${LIMITS.gzipRatio} times its size.`, remedy);
  }
}

/** A file's content in pieces, unpacked if it is gzip. A piece is valid until the next is asked for. */
export async function* contentChunks(path: string): AsyncGenerator<Buffer> {
  const { size, signature } = peek(path);
  checkUnpackedSize(size, size);
  yield* signature.startsWith("\x1f\x8b") ? unpackedChunks(path, size) : storedChunks(path);
}

async function* unpackedChunks(path: string, size: number): AsyncGenerator<Buffer> {
  const gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
  // An error of either stream reaches the loop below.
  pipeline(createReadStream(path, { highWaterMark: CHUNK_BYTES / 4 }), gunzip, () => undefined);
  let unpacked = 0;
  try {
    for await (const chunk of gunzip as AsyncIterable<Buffer>) {
      checkUnpackedSize((unpacked += chunk.length), size);
      yield chunk;
    }
  } catch (error) {
    if (!codeOf(error)?.startsWith("Z_")) throw error;
    throw damaged(`The gzip file is damaged or cut short (${causeOf(error)}).`);
  }
}

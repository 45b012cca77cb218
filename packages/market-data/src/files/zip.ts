import { crc32, inflateRawSync } from "node:zlib";
import { describeBytes, LIMITS } from "../limits.js";
import { tooLarge } from "./fault.js";

const END_OF_DIRECTORY = "PK\x05\x06";
const DEFLATED = 8;
/** Stands for a size that is given in the entry's extra field, as streaming writers do. */
const ZIP64 = 0xffffffff;

interface Entry {
  readonly name: string;
  readonly isDeflated: boolean;
  readonly checksum: number;
  readonly size: number;
  readonly stored: Buffer;
}

function zip64Numbers(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = Math.floor(extra.readUInt16LE(at + 2) / 8);
    return Array.from({ length }, (_, nth) => Number(extra.readBigUInt64LE(at + 4 + 8 * nth)));
  }
  return [];
}

function entriesOf(zip: Buffer): Entry[] {
  const end = zip.lastIndexOf(END_OF_DIRECTORY, undefined, "latin1");
  if (end < 0) throw new Error("its end is missing");
  let at = zip.readUInt32LE(end + 16);
  return Array.from({ length: zip.readUInt16LE(end + 10) }, () => {
    const record = zip.subarray(at);
    const nameEnd = 46 + record.readUInt16LE(28);
    const extraEnd = nameEnd + record.readUInt16LE(30);
    at += extraEnd + record.readUInt16LE(32);
    const large = zip64Numbers(record.subarray(nameEnd, extraEnd));
    const [size = 0, storedSize = 0, header = 0] = [24, 20, 42]
      .map((offset) => record.readUInt32LE(offset))
      .map((value) => (value === ZIP64 ? large.shift() : value));
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const name = record.toString("utf8", 46, nameEnd);
    if (zip.toString("utf8", header + 30, header + nameEnd - 16) !== name)
      throw new Error("a part has two names");
    const isDeflated = record.readUInt16LE(10) === DEFLATED;
    return {
      name,
      isDeflated,
      checksum: record.readUInt32LE(16),
      size,
      stored: zip.subarray(start, start + storedSize),
    };
  });
}

/**
 * A workbook's parts, each held to its stated size and checksum. The workbook library checks neither, so with it
 * alone a damaged byte could become a wrong price.
 */
export function* verifiedParts(zip: Buffer): Generator<{ name: string; content: Buffer }> {
  const entries = entriesOf(zip);
  if (entries.reduce((total, { size }) => total + size, 0) > LIMITS.workbookBytes) {
    const problem = `The workbook unpacks to more than the limit of ${describeBytes(LIMITS.workbookBytes)}.`;
    throw tooLarge(problem, "Save the table as CSV or Parquet.");
  }
  for (const { name, isDeflated, checksum, size, stored } of entries) {
    const content = isDeflated ? inflateRawSync(stored, { maxOutputLength: size + 1 }) : stored;
    if (content.length !== size || crc32(content) !== checksum) throw new Error(`${name} fails its checksum`);
    yield { name, content };
  }
}

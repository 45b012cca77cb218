import { crc32 } from "node:zlib";
import { type Entry, fromBufferPromise, type ZipFile } from "yauzl";
import { describeBytes, LIMITS } from "../../limits.js";
import { tooLarge } from "../fault.js";

/** yauzl holds a part to its stated size, but not to its checksum: a damaged byte could become a wrong price. */
async function unpack(zip: ZipFile, entry: Entry): Promise<Buffer[]> {
  const chunks: Buffer[] = [];
  for await (const chunk of await zip.openReadStreamPromise(entry)) chunks.push(chunk as Buffer);
  if (chunks.reduce((sum, chunk) => crc32(chunk, sum), 0) !== entry.crc32)
    throw new Error(`${entry.fileName} fails its checksum`);
  return chunks;
}

/** A workbook's parts, each in pieces, by their paths in lower case. */
export async function unzip(bytes: Buffer): Promise<Map<string, Buffer[]>> {
  const zip = await fromBufferPromise(bytes);
  const entries: Entry[] = [];
  for await (const entry of zip.eachEntry()) entries.push(entry);
  if (entries.reduce((total, entry) => total + entry.uncompressedSize, 0) > LIMITS.workbookBytes) {
    const problem = `The workbook unpacks to more than the limit of ${describeBytes(LIMITS.workbookBytes)}.`;
    throw tooLarge(problem, "Save the table as CSV or Parquet.");
  }
  const parts = new Map<string, Buffer[]>();
  for (const entry of entries) {
    const path = entry.fileName.toLowerCase();
    if (parts.has(path)) throw new Error(`it holds ${entry.fileName} twice`);
    parts.set(path, await unpack(zip, entry));
  }
  return parts;
}

import { isAscii, isUtf8 } from "node:buffer";
import { contentChunks } from "../bytes.js";
import { FileError, quote, tooManyLines } from "../fault.js";
import { LIMITS } from "../../limits.js";

const SAMPLE_LINES = 2000;

/** Two kana or common kanji in a row. In windows-1252 these would be two rare marks, each with one byte after it. */
const JAPANESE_WORD = /[\x81-\x98][\x40-\xfc][\x81-\x98][\x40-\xfc]/;

/** What Western text does not have: bytes that windows-1252 leaves out or hardly uses, or four accents in a row. */
const NOT_WESTERN = /[\x81\x83\x87-\x89\x8d\x8f\x90\x98\x9d]|[\x80-\x9f\xa1-\xff]{4}/;

/** An accented letter in UTF-8, which a file in windows-1252 has only if two encodings were mixed in it. */
const UTF8_ACCENT = /\xc3[\x80-\xbf]/;

/** UTF-16 by its byte-order mark, or by the zero that is half of each plain character. */
export function utf16Of(start: Buffer): "utf-16le" | "utf-16be" | undefined {
  if (start[0] === 0xff && start[1] === 0xfe) return "utf-16le";
  if (start[0] === 0xfe && start[1] === 0xff) return "utf-16be";
  const sample = start.subarray(0, 400);
  const zeros = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(even - odd) <= sample.length / 4) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function lineEnds(bytes: Buffer): number {
  let count = 0;
  for (let at = 0; at < bytes.length; at++)
    if (bytes[at] === 10 || (bytes[at] === 13 && bytes[at + 1] !== 10)) count++;
  return count;
}

/** The content in pieces that end where a line does, so that no character is cut in two. */
async function* wholeLines(path: string): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  let [size, lines] = [0, 0];
  for await (const chunk of contentChunks(path)) {
    // Counting takes time, and a smaller file cannot have too many lines.
    if ((size += chunk.length) > LIMITS.tableRows) lines += lineEnds(chunk);
    if (lines > LIMITS.tableRows + LIMITS.headRows) throw tooManyLines();
    const bytes = Buffer.concat([rest, chunk]);
    const end = Math.max(bytes.lastIndexOf(10), bytes.lastIndexOf(13)) + 1;
    yield bytes.subarray(0, end);
    rest = bytes.subarray(end);
    // The rows' reader refuses such a line, and knows its number.
    if (rest.length > LIMITS.rowBytes) return;
  }
  yield rest;
}

async function isAllUtf8(path: string): Promise<boolean> {
  for await (const bytes of wholeLines(path)) if (!isUtf8(bytes)) return false;
  return true;
}

interface Line {
  readonly row: number;
  readonly bytes: Buffer;
}

/** Lines that are not ASCII: the first few that are valid UTF-8, and the first few that are not. */
async function sampleLines(path: string): Promise<{ valid: Line[]; invalid: Line[] }> {
  const sample = { valid: [] as Line[], invalid: [] as Line[] };
  let row = 0;
  for await (const piece of wholeLines(path)) {
    if (isAscii(piece) || (sample.valid.length === SAMPLE_LINES && isUtf8(piece))) {
      row += lineEnds(piece);
      continue;
    }
    for (const [line] of piece.toString("latin1").matchAll(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g)) {
      row++;
      if (!/[\x80-\xff]/.test(line)) continue;
      const bytes = Buffer.from(line, "latin1");
      const lines = isUtf8(bytes) ? sample.valid : sample.invalid;
      if (lines.length < SAMPLE_LINES) lines.push({ row, bytes });
    }
    if (sample.invalid.length === SAMPLE_LINES) break;
  }
  return sample;
}

function unknownEncoding(problem: string, { row, bytes }: Line): FileError {
  const text = bytes.toString();
  const around = text.slice(Math.max(0, text.indexOf("\ufffd") - 20)).trim();
  return new FileError({
    code: "unknown-encoding",
    message: `${problem}: ${quote(around)}.`,
    remedy: "Save it as UTF-8.",
    setting: ["encoding", "its name, such as windows-1251 or gbk"],
    row,
  });
}

/** The encoding of a file that is not UTF-16, from all its bytes. */
export async function detectEncoding(path: string, isDeclaredUtf8: boolean): Promise<string> {
  if (await isAllUtf8(path)) return "utf-8";
  const { valid, invalid } = await sampleLines(path);
  const first = invalid[0]!;
  const bytes = Buffer.concat(invalid.map((line) => line.bytes));
  const latin1 = bytes.toString("latin1");
  if (!isDeclaredUtf8 && JAPANESE_WORD.test(latin1) && valid.length < invalid.length) {
    const { default: iconv } = await import("iconv-lite");
    if (!iconv.decode(bytes, "shift_jis").includes("\ufffd")) return "shift_jis";
  }
  if (isDeclaredUtf8 || valid.length >= invalid.length) {
    throw unknownEncoding("The file's encoding is UTF-8, but this row has bytes that are not", first);
  }
  if (valid.length === 0 && !UTF8_ACCENT.test(latin1) && !NOT_WESTERN.test(latin1)) return "windows-1252";
  throw unknownEncoding("The file's encoding is not plainly UTF-8, UTF-16, windows-1252 or Shift_JIS", first);
}

import { statSync } from "node:fs";
import { damaged } from "../fault.js";
import type { Row, SheetUser, Wanted } from "../sheet.js";
import type { Format } from "../../formats.js";
import { LIMITS } from "../../limits.js";
import { Scanner } from "./scanner.js";
import { type HeaderTest, splitHead } from "./separator.js";
import { utf8Chunks } from "./utf8-chunks.js";

const HEAD_BYTES = 512 * 1024;

function hasHead(start: Buffer): boolean {
  if (start.length > LIMITS.rowBytes) return true;
  const hasLines = (end: number): boolean => start.indexOf(end) !== start.lastIndexOf(end);
  return start.length >= HEAD_BYTES && (hasLines(10) || hasLines(13));
}

/** From the length of the first lines, with a margin. It is too few for a packed file, which does no harm. */
function expectedRows(path: string, start: Buffer): number {
  let lines = 0;
  for (let at = start.indexOf(10); at >= 0; at = start.indexOf(10, at + 1)) lines++;
  return Math.ceil((1.25 * lines * statSync(path).size) / Math.max(1, start.length));
}

/** Opens a text file, plain or gzip, and streams its rows. */
export async function useCsv<Result>(
  path: string,
  format: Format,
  hasHeader: HeaderTest | undefined,
  use: SheetUser<Result>,
): Promise<Result> {
  const chunks = utf8Chunks(path, format.encoding);
  try {
    let start: Buffer = Buffer.alloc(0);
    let isWhole = false;
    while (!isWhole && !hasHead(start)) {
      const next = await chunks.next();
      if (next.done) isWhole = true;
      else start = Buffer.concat([start, next.value]);
    }
    const split = splitHead(start, isWhole, format, hasHeader);
    if (split.head[0]?.some((cell) => cell.includes("\0"))) throw damaged("The file is not text.");

    const eachRow = async (visit: (row: Row) => void, { readRun }: Wanted = {}): Promise<void> => {
      const scanner = new Scanner(split.separator);
      const drain = (): void => {
        while (scanner.next()) {
          visit(scanner);
          if (readRun) scanner.offer(readRun);
        }
      };
      scanner.add(start);
      drain();
      for await (const chunk of chunks) {
        scanner.add(chunk);
        drain();
      }
      scanner.end();
      drain();
    };
    return await use([{ ...split, expectedRows: expectedRows(path, start), eachRow }]);
  } finally {
    await chunks.return(undefined);
  }
}

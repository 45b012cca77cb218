import { groupBy } from "@indexwright/core";
import { FileError } from "../fault.js";
import { type Sheet, textsOf } from "../sheet.js";
import type { Format } from "../../formats.js";
import { LIMITS } from "../../limits.js";
import { Scanner } from "./scanner.js";

/** In the order in which they win a tie: commas also stand in numbers and in prose. */
const SEPARATORS = { tab: "\t", semicolon: ";", pipe: "|", comma: "," } as const;

export type Split = Pick<Sheet, "head" | "headError"> & { readonly separator: string };

/** Whether the header that the caller expects is among these rows. */
export type HeaderTest = (head: Sheet["head"]) => boolean;

function split(start: Buffer, isWhole: boolean, separator: string): Split {
  const scanner = new Scanner(separator);
  scanner.add(start);
  if (isWhole) scanner.end();
  const head: string[][] = [];
  try {
    while (head.length < LIMITS.headRows && scanner.next()) head.push(textsOf(scanner));
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return { separator, head, headError: error };
  }
  return { separator, head };
}

/** The number of rows that have the most common width above 1. That width breaks ties. */
function regularity({ head }: Split): number {
  const byWidth = groupBy(head, (cells) => cells.length);
  return Math.max(0, ...[...byWidth].map(([width, rows]) => (width > 1 ? rows.length + 1 - 1 / width : 0)));
}

/** The start of a file, split by the separator that shows the header, or else gives the most rows of one width. */
export function splitHead(start: Buffer, isWhole: boolean, format: Format, hasHeader?: HeaderTest): Split {
  const forExcel = /^"?sep=([\t;|,])"?[\r\n]/i.exec(start.toString("latin1", 0, 8))?.[1];
  const declared = format.separator ? SEPARATORS[format.separator] : forExcel;
  if (declared) return split(start, isWhole, declared);
  const splits = Object.values(SEPARATORS)
    .filter((separator) => separator === "," || start.includes(separator))
    .map((separator) => split(start, isWhole, separator));
  if (splits.length === 1) return splits[0]!;
  splits.sort((a, b) => regularity(b) - regularity(a));
  return splits.find(({ head }) => hasHeader?.(head)) ?? splits[0]!;
}

import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { compareText } from "@indexwright/core";
import type { Finding } from "@indexwright/core/host";
import { type Fault, faultOf } from "../files/fault.js";
import { findingOf } from "./report.js";

const READABLE = /\.((csv|tsv)(\.gz)?|parquet|xlsx)$/i;
/** Files that hold tables in a form that is not read. Passing over one would lose its rows unseen. */
const UNREADABLE = /\.(xls|xlsm|xlsb|ods|numbers|json|jsonl|feather|zip|7z|gz|bz2|xz|zst|txt)$/i;
/** Hidden files, the lock files of spreadsheets, and what Windows and Spark leave in a folder. */
const IGNORED =
  /^(\.|~\$|_(SUCCESS|temporary|metadata|common_metadata|started|committed)|(thumbs\.db|desktop\.ini)$)/i;
const DEEPEST_FOLDER = 8;

export interface TableFiles {
  /** Relative to the dataset's folder, with forward slashes, in the same order on every system. */
  readonly files: readonly string[];
  readonly findings: readonly Finding[];
}

const UNSUPPORTED: Fault = {
  code: "unsupported-file",
  message: "Files of this kind are not read.",
  remedy: "Save the table as .csv, .tsv, .csv.gz, .tsv.gz, .parquet or .xlsx, or move the file away.",
};

export async function visibleEntries(folder: string): Promise<string[]> {
  return (await readdir(folder)).filter((name) => !IGNORED.test(name)).sort(compareText);
}

/** Whether an entry of a dataset's folder has a table's name, with or without an extension. */
export function isNamed(entry: string, table: string): boolean {
  const stem = entry.replace(READABLE.test(entry) ? READABLE : /(\.(csv|tsv|txt))?\.\w+$/i, "");
  return stem.toLowerCase() === table.toLowerCase();
}

async function filesUnder(folder: string, entry: string, depth = 0): Promise<string[]> {
  const path = join(folder, entry);
  if (depth > DEEPEST_FOLDER || !(await stat(path)).isDirectory()) return [entry];
  const entries = await visibleEntries(path);
  return (await Promise.all(entries.map((name) => filesUnder(folder, `${entry}/${name}`, depth + 1)))).flat();
}

/** The files of a table, given the entries of the dataset's folder. Undefined if the dataset lacks the table. */
export async function findTableFiles(
  folder: string,
  entries: readonly string[],
  table: string,
): Promise<TableFiles | undefined> {
  const refuse = (file: string, fault: Fault): TableFiles => ({
    files: [],
    findings: [findingOf(table, file, fault)],
  });
  const named = entries.filter((entry) => isNamed(entry, table));
  const [entry, ...rivals] = named.filter((each) => READABLE.test(each) || each.length === table.length);
  if (entry === undefined) {
    const unreadable = named.find((each) => UNREADABLE.test(each));
    return unreadable === undefined ? undefined : refuse(unreadable, UNSUPPORTED);
  }
  if (rivals.length > 0) {
    return refuse(entry, {
      code: "duplicate-table",
      message: `The table ${table} is there more than once: ${[entry, ...rivals].join(" and ")}.`,
      remedy: `Keep one, or move them all into a folder ${table}/ to read them as one table.`,
    });
  }
  try {
    const found = await filesUnder(folder, entry);
    const findings = found
      .filter((file) => !READABLE.test(file))
      .map((file) => {
        const isTable = file === entry || (UNREADABLE.test(file) && !/\.txt$/i.test(file));
        return findingOf(table, file, UNSUPPORTED, isTable ? "error" : "warning");
      });
    const files = found.filter((file) => READABLE.test(file));
    if (found.length > 0) return { files, findings };
    return refuse(entry, {
      code: "empty-file",
      message: "The folder is empty.",
      remedy: "Put the table's files in it, or remove it.",
    });
  } catch (error) {
    return refuse(entry, faultOf(error));
  }
}

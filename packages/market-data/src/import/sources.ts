import { readdir, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import { compareText, IndexwrightError } from "@indexwright/core";
import { causeOf } from "../files/system-error.js";

const DATA_FILE = /\.(csv|tsv|xlsx|parquet)(\.gz)?$/i;

/** The files that were named, and the data files in the folders that were, other than those of the dataset itself. */
export async function listSources(paths: readonly string[], dataset: string): Promise<string[]> {
  const seen = new Set([await realpath(dataset).catch(() => dataset)]);
  const files: string[] = [];

  const visit = async (path: string, isNamed: boolean): Promise<void> => {
    const real = await realpath(path).catch((error: unknown) => {
      throw new IndexwrightError("config", `It cannot be read: ${causeOf(error)}.`, "Check the path.", {
        file: path,
      });
    });
    if (seen.has(real)) return;
    seen.add(real);
    if (!(await stat(real)).isDirectory()) {
      if (isNamed || DATA_FILE.test(path)) files.push(path);
      return;
    }
    // Hidden files, and the lock files of open workbooks.
    const names = (await readdir(path)).filter((name) => !/^(\.|~\$)/.test(name));
    for (const name of names.sort(compareText)) await visit(join(path, name), false);
  };

  for (const path of paths) await visit(path, true);
  if (files.length > 0) return files;
  const remedy = "Name downloaded files, or a folder of them that is not the one given to --into.";
  throw new IndexwrightError("config", `There is no file to import in ${paths.join(", ")}.`, remedy);
}

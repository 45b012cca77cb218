import { randomUUID } from "node:crypto";
import { link, lstat, mkdir, rename, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { IndexwrightError } from "@indexwright/core";
import { causeOf } from "../files/system-error.js";

interface Replacement {
  readonly path: string;
  /** Holds the new content until every file is on disk. */
  readonly draft: string;
  /** Holds the earlier content until every file is in place. */
  readonly backup: string;
  hasBackup: boolean;
  isInPlace: boolean;
}

function replacementOf(path: string): Replacement {
  const hidden = join(dirname(path), `.${basename(path)}.${randomUUID()}`);
  return { path, draft: `${hidden}.new`, backup: `${hidden}.old`, hasBackup: false, isInPlace: false };
}

async function putInPlace(file: Replacement): Promise<void> {
  const earlier = await lstat(file.path).catch(() => undefined);
  if (earlier && !earlier.isDirectory()) {
    // A hard link leaves no moment without the file. Not every file system has them.
    await link(file.path, file.backup).catch(() => rename(file.path, file.backup));
    file.hasBackup = true;
  }
  await rename(file.draft, file.path);
  file.isInPlace = true;
}

async function undo(file: Replacement): Promise<void> {
  if (file.hasBackup) await rename(file.backup, file.path);
  else if (file.isInPlace) await rm(file.path);
  // Renaming one link of a file over another leaves both.
  await rm(file.backup, { force: true });
}

/**
 * Writes files by their paths within `folder`: all of them whole, or none. Other files there are left alone.
 * A large one can be given in parts.
 */
export async function writeFiles(
  folder: string,
  files: Readonly<Record<string, string | Uint8Array | Iterable<Uint8Array>>>,
): Promise<void> {
  const replacements: Replacement[] = [];
  let current = folder;
  try {
    for (const [name, content] of Object.entries(files)) {
      const file = replacementOf((current = join(folder, name)));
      await mkdir(dirname(file.path), { recursive: true });
      replacements.push(file);
      await writeFile(file.draft, content, { flush: true });
    }
    for (const file of replacements) {
      current = file.path;
      await putInPlace(file);
    }
  } catch (error) {
    for (const file of replacements) await undo(file);
    const problem = `The file cannot be written: ${causeOf(error)}. No file was changed.`;
    const remedy = "Put that right, or choose another folder.";
    throw new IndexwrightError("config", problem, remedy, { file: current }, { cause: error });
  } finally {
    await Promise.allSettled(replacements.map(({ draft }) => rm(draft, { force: true })));
  }
  await Promise.allSettled(replacements.map(({ backup }) => rm(backup, { force: true })));
}

import { statSync } from "node:fs";
import { sha256Of } from "../files/bytes.js";

/** Some file systems count time in steps of two seconds, so within this a second write may leave a file's times alone. */
const SETTLING_MS = 3000;

export interface HashedFile {
  readonly file: string;
  readonly sha256: string;
  /** As `versionOf` gave it before the hash was taken. */
  readonly version: string | undefined;
  /** Whoever changes the file from now on changes this. Absent for a file that was changed just now. */
  readonly stamp?: string;
}

/** No program can set a file's time of change, as it can the time of modification. */
function look(path: string): Pick<HashedFile, "version" | "stamp"> {
  try {
    const { dev, ino, size, mtimeMs, ctimeMs } = statSync(path);
    const version = `${ino} ${size} ${mtimeMs}`;
    const isSettled = Math.max(mtimeMs, ctimeMs) < Date.now() - SETTLING_MS;
    return isSettled ? { version, stamp: `${version} ${ctimeMs} ${dev}` } : { version };
  } catch {
    return { version: undefined };
  }
}

/** Tells whether a file is still the one that was hashed. */
export function versionOf(path: string): string | undefined {
  return look(path).version;
}

/** Gives back `known` itself if the file's size, times and inode are still those that it was hashed with. */
export async function hashFile(path: string, file: string, known?: HashedFile): Promise<HashedFile> {
  const now = look(path);
  if (known?.stamp !== undefined && known.stamp === now.stamp) return known;
  return { file, sha256: await sha256Of(path), ...now };
}

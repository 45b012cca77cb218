import { statSync } from "node:fs";

/** Differs once a file has been written or replaced. It begins with the time of that. */
export function stampOf(path: string): string {
  try {
    const { mtimeMs, size, ino } = statSync(path);
    return `${mtimeMs} ${size} ${ino}`;
  } catch {
    return "missing";
  }
}

/** Whether a file was written so lately that a second write might get the same time. Some disks count in 2 seconds. */
export function isRecent(stamp: string, now: number): boolean {
  const written = parseFloat(stamp);
  return Math.abs(now - written) < (written % 1000 === 0 ? 2000 : 20);
}

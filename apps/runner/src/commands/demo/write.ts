import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { IndexwrightError } from "@indexwright/core";
import { writeFiles } from "@indexwright/market-data";
import { CONFIG_NAMES } from "@indexwright/project/internal";

/** Lists what the demo wrote, as `sha256sum` would, so that a later demo knows its own files from the user's. */
const RECEIPT = ".demo.sha256";

function receiptLine(path: string, content: string | Uint8Array): string {
  return `${createHash("sha256").update(content).digest("hex")}  ${path}`;
}

function refuseUsersFiles(folder: string, paths: readonly string[]): void {
  const exists = (path: string): boolean => existsSync(join(folder, path));
  if (!exists(RECEIPT)) {
    const taken = [...CONFIG_NAMES, "data", "out"].find(exists);
    if (taken === undefined) return;
    const problem = `${join(folder, taken)} is there already, and the demo did not write it.`;
    throw new IndexwrightError("config", problem, 'Name a new folder, as in "indexwright demo my-demo".');
  }
  const written = readFileSync(join(folder, RECEIPT), "utf8").split("\n");
  const changed = paths
    .filter(exists)
    .find((path) => !written.includes(receiptLine(path, readFileSync(join(folder, path)))));
  if (changed === undefined) return;
  throw new IndexwrightError(
    "config",
    `${join(folder, changed)} has changed since the demo wrote it.`,
    `Calculate it as it is with "indexwright run ${folder}", delete it, or name a new folder.`,
  );
}

/** Writes the demo's files, and refuses to replace any that an earlier demo did not leave as they are. */
export async function writeDemo(folder: string, files: Readonly<Record<string, string>>): Promise<void> {
  refuseUsersFiles(folder, Object.keys(files));
  const receipt = Object.entries(files).map(([path, content]) => `${receiptLine(path, content)}\n`);
  await writeFiles(folder, { ...files, [RECEIPT]: receipt.join("") });
}

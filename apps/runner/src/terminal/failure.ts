import { inspect } from "node:util";
import { CommanderError } from "@commander-js/extra-typings";
import type { IndexwrightError } from "@indexwright/core";
import { inform } from "./text.js";

const DATA_AT_FAULT = 1;
const CALL_AT_FAULT = 2;

const FILE_FAULTS: Readonly<Record<string, readonly [status: number, advice: string]>> = {
  ENOENT: [CALL_AT_FAULT, "There is no such file or folder. Check the path."],
  ENOTDIR: [CALL_AT_FAULT, "A file is in the place of a folder. Check the path."],
  EEXIST: [CALL_AT_FAULT, "A file is in the way. Move it, or choose another path."],
  EISDIR: [CALL_AT_FAULT, "It is a folder, where a file is expected. Check the path."],
  ENAMETOOLONG: [CALL_AT_FAULT, "The name is too long. Choose a shorter one."],
  EACCES: [CALL_AT_FAULT, "Permission is denied. Change its permissions, or choose another path."],
  EPERM: [CALL_AT_FAULT, "Permission is denied. Close any program that has it open, or choose another path."],
  EROFS: [CALL_AT_FAULT, "The file system is read-only. Choose another path."],
  EBUSY: [DATA_AT_FAULT, "Another program has it open. Close that and run again."],
  ENOSPC: [DATA_AT_FAULT, "The disk is full. Make room and run again."],
};

/** A call that is at fault, in a way that the declaration of its flags cannot express. */
export class UsageError extends Error {}

/** By name, as importing the class would load the whole engine for `--help`. */
function isOurs(error: unknown): error is IndexwrightError {
  return error instanceof Error && error.name === "IndexwrightError";
}

function describe(error: unknown): readonly [status: number, message: string] {
  if (error instanceof UsageError) return [CALL_AT_FAULT, error.message];
  if (isOurs(error)) {
    return [["config", "plugin"].includes(error.reason) ? CALL_AT_FAULT : DATA_AT_FAULT, error.message];
  }
  const { code = "", path, syscall, message = String(error) } = Object(error) as NodeJS.ErrnoException;
  const known = FILE_FAULTS[code];
  if (known && syscall) return [known[0], path === undefined ? known[1] : `${path}: ${known[1]}`];
  if (syscall) return [DATA_AT_FAULT, message];
  return [DATA_AT_FAULT, `${message}\nThis was not expected. INDEXWRIGHT_DEBUG=1 shows where it happened.`];
}

/** Says why a command failed, and returns its exit status. */
export function reportFailure(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : CALL_AT_FAULT;
  const [status, message] = describe(error);
  inform(`error: ${message}`);
  if (process.env.INDEXWRIGHT_DEBUG === "1") inform(inspect(error, { depth: 5 }));
  return status;
}

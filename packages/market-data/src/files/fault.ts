import { causeOf, codeOf } from "./system-error.js";
import type { Format } from "../formats.js";
import { describeCount, LIMITS } from "../limits.js";

/** Something wrong with a file or one of its rows. Whoever knows the table and the file makes a finding of it. */
export interface Fault {
  readonly code: string;
  readonly message: string;
  readonly remedy: string;
  readonly row?: number;
  /** The setting that settles it, if one does, with an example of its value. */
  readonly setting?: readonly [key: keyof Format, value: string];
}

/** A fault after which nothing in the file can be trusted. */
export class FileError extends Error {
  constructor(readonly fault: Fault) {
    super(fault.message);
  }
}

export function damaged(message: string, row?: number): FileError {
  return new FileError({ code: "damaged-file", message, remedy: "Export or download it again.", row });
}

export function tooLarge(message: string, remedy: string, row?: number): FileError {
  return new FileError({ code: "limit-exceeded", message, remedy, row });
}

export function tooManyLines(): FileError {
  const problem = `The file has more than the limit of ${describeCount(LIMITS.tableRows)} rows, counting blank ones.`;
  return tooLarge(problem, "Check that it is the right file, and leave out what no index needs.");
}

/** The fault behind an error from reading a file. Any other error is a bug, and is thrown on. */
export function faultOf(error: unknown): Fault {
  if (error instanceof FileError) return error.fault;
  if (!/^E[A-Z]+$/.test(codeOf(error) ?? "")) throw error;
  const message = `The file cannot be read: ${causeOf(error)}.`;
  return { code: "unreadable-file", message, remedy: "Check its path and its permissions." };
}

/** A user's text in a message: quoted, on one line, and short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text);
}

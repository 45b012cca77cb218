const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EBUSY: "another program has it open",
  EDQUOT: "the disk quota is used up",
  EEXIST: "a file stands where a folder is needed",
  EISDIR: "it is a folder",
  ELOOP: "its links form a loop",
  ENOENT: "it does not exist",
  ENOSPC: "the disk is full",
  ENOTDIR: "a file stands where a folder is needed",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
};

export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === "string" ? code : undefined;
}

/** Why the system or a library refused, as part of a sentence. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return CAUSES[codeOf(error) ?? ""] ?? message.split("\n")[0]!.slice(0, 200).replace(/\.$/, "");
}

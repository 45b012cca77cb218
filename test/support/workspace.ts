import { spawnSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { folderWith, read } from "../../apps/runner/test/support/files.js";
import { userEnvironment } from "../../scripts/support/programs.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Runs a program as a user's shell would, and returns all its output. A failure shows what it said. */
export function run(cwd: string, program: string, ...args: string[]) {
  const options = { cwd, env: userEnvironment(), encoding: "utf8", timeout: 600_000 } as const;
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  if (status === 0) return stdout + stderr;
  throw new Error(`${program} ${args.join(" ")} ended with ${error ?? status}:\n${stdout}${stderr}`);
}

export function commitAll(repository: string) {
  const settings = ["user.name=Test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  run(repository, "git", "add", "--all");
  run(
    repository,
    "git",
    ...settings.flatMap((each) => ["-c", each]),
    "commit",
    "--allow-empty",
    "-qm",
    "Test",
  );
}

/** A new repository whose one commit is the working tree, so that tests see changes that are not yet committed. */
export function repositoryCopy() {
  const copy = folderWith();
  const files = run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((each) => each && existsSync(join(ROOT, each)))) {
    cpSync(join(ROOT, file), join(copy, file), { recursive: true });
  }
  run(copy, "git", "init", "--quiet", "--initial-branch=main");
  commitAll(copy);
  return copy;
}

/** A page's examples in one language. */
export function codeBlocks(page: string, language: string) {
  const blocks = read(ROOT, page).matchAll(/^```(\w+)\n(.*?)^```$/gms);
  return [...blocks].filter((block) => block[1] === language).map((block) => block[2]);
}

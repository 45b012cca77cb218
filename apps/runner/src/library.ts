import { fileURLToPath } from "node:url";
import { startProgress } from "./terminal/progress.js";
import { inform } from "./terminal/text.js";
import type * as Library from "@indexwright/project";

/** The runner's dependencies are the bundled plugins. */
export const HOST: string = fileURLToPath(new URL("..", import.meta.url));

/** Does some work with the library, whose words go to the terminal. It is loaded on use, so that `--help` is quick. */
export async function withLibrary<Result>(
  { data, ledger, storedCode }: Pick<Library.ProjectOptions, "data" | "ledger" | "storedCode">,
  work: (library: typeof Library, options: Library.ProjectOptions) => Promise<Result>,
): Promise<Result> {
  const [library, { printFindings, warn }, { onProgress, stop }] = await Promise.all([
    import("@indexwright/project"),
    import("./terminal/warnings.js"),
    startProgress(),
  ]);
  const listener = { onProgress, onFindings: printFindings, onWarning: warn, onInfo: inform };
  return work(library, { data, ledger, storedCode, host: HOST, ...listener }).finally(stop);
}

type Flags = Parameters<typeof withLibrary>[0];

export function withProject<Result>(
  config: string | undefined,
  flags: Flags,
  work: (project: Library.Project) => Promise<Result>,
): Promise<Result> {
  return withLibrary(flags, async ({ openProject }, options) => work(await openProject(config, options)));
}

export function withArchive<Result>(
  config: string | undefined,
  flags: Flags,
  work: (archive: Library.Archive) => Promise<Result>,
): Promise<Result> {
  return withLibrary(flags, async ({ openArchive }, options) => work(await openArchive(config, options)));
}

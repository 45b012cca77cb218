import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { resolve } from "import-meta-resolve";
import type { Package } from "./packages.js";

const CONDITIONS = ["node", "import", "default"];

/** For a package.json that the resolver turns down: one without a name, or with a byte order mark. */
function plainTarget(exports: unknown, subpath: string): string | undefined {
  if (typeof exports === "string") return subpath === "." ? exports : undefined;
  for (const [key, value] of Object.entries(exports ?? {})) {
    const applies = key === subpath || CONDITIONS.includes(key) || Array.isArray(exports);
    const target = applies ? plainTarget(value, key === subpath ? "." : subpath) : undefined;
    if (target !== undefined) return target;
  }
  return undefined;
}

/** The path that a package offers for import at `subpath`, whether or not a file is there. */
export function entryOf({ name, folder, main, exports }: Package, subpath: string): string | undefined {
  if (!exports) return join(folder, subpath === "." ? (main ?? "index.js") : subpath);
  try {
    // The package imports itself by its own name, so its folder may have any, as under an npm alias.
    return fileURLToPath(resolve(name + subpath.slice(1), pathToFileURL(join(folder, "package.json")).href));
  } catch {
    const target = plainTarget(exports, subpath);
    return target === undefined ? undefined : join(folder, target);
  }
}

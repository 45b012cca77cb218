import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { Cache } from "@indexwright/market-data";
import { CORE, findPackage, PROJECT } from "../plugins/packages.js";
import { SHARED } from "../plugins/share-core.js";

/** What the command runs from. Its id is a hash of the modules that it holds. */
interface Bundle {
  readonly id: string;
  holds(path: string): boolean;
}

/**
 * A hash of the code that reads and checks data, with the versions of what it depends on. A version number alone
 * would not do, as it stays the same between two commits.
 */
function codeVersion(): string {
  const bundle = (globalThis as Record<symbol, Bundle | undefined>)[Symbol.for("indexwright.bundle")];
  const hash = createHash("sha256").update(bundle?.id ?? "");
  const marketData = findPackage("@indexwright/market-data", PROJECT.folder)!;
  const dependencies = [marketData, CORE].flatMap(({ folder, dependencies = {} }) =>
    Object.keys(dependencies).flatMap((name) => findPackage(name, folder) ?? []),
  );
  for (const { name, version, folder } of [marketData, CORE, ...dependencies]) {
    hash.update(`${name} ${version}\n`);
    // A bundle holds the shared packages whole.
    if (!name.startsWith("@indexwright/") || (bundle && SHARED.includes(name))) continue;
    const files = readdirSync(join(folder, "dist"), { recursive: true, encoding: "utf8" });
    for (const file of files.filter((each) => each.endsWith(".js")).sort()) {
      const path = join(folder, "dist", file);
      if (!bundle?.holds(path)) hash.update(readFileSync(path));
    }
  }
  return hash.digest("hex");
}

function usualFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "indexwright");
}

/** The user's cache of parsed tables, unless INDEXWRIGHT_CACHE is `off`. Any other value names its folder. */
export function userCache(): Cache | undefined {
  const { INDEXWRIGHT_CACHE: setting } = process.env;
  if (setting === "off") return undefined;
  try {
    return new Cache({ folder: setting ? resolve(setting) : usualFolder(), version: codeVersion() });
  } catch {
    // An account without a home folder does without.
    return undefined;
  }
}

import { IndexwrightError } from "./errors.js";

/**
 * Loads the optional packages that a feature needs, or says which to add. Each is keyed by what `npm install` takes,
 * and imported by the caller, whose peer it is.
 *
 * @example
 * ```ts
 * await requireOptional("A ledger on Postgres", { "pg@8": () => import("pg") });
 * ```
 */
export async function requireOptional(
  feature: string,
  packages: Readonly<Record<string, () => Promise<unknown>>>,
): Promise<void> {
  const missing: string[] = [];
  for (const [name, load] of Object.entries(packages)) {
    await load().catch((error: unknown) => {
      if ((error as { code?: string }).code !== "ERR_MODULE_NOT_FOUND") throw error;
      missing.push(name);
    });
  }
  if (missing.length === 0) return;
  const [which, them] = missing.length === 1 ? ["which is", "it"] : ["which are", "them"];
  throw new IndexwrightError(
    "config",
    `${feature} needs ${missing.join(" and ")}, ${which} not installed.`,
    `Add ${them} where Indexwright is installed, with "npm install ${missing.join(" ")}".`,
  );
}

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The package.json of each package, with its `folder`, and as `root` that folder's path within the workspace. */
export function workspacePackages() {
  return ["packages", "apps", "examples"]
    .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => `${group}/${name}`))
    .map((root) => ({ root, folder: join(ROOT, root) }))
    .filter(({ folder }) => existsSync(join(folder, "package.json")))
    .map((place) => ({ ...JSON.parse(readFileSync(join(place.folder, "package.json"), "utf8")), ...place }));
}

export function publishedPackages() {
  return workspacePackages().filter((each) => !each.private);
}

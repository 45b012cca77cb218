import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { IndexwrightError } from "@indexwright/core";
import { CORE, readPackage } from "@indexwright/project/internal";
import { parse } from "yaml";
import { shellWord } from "../../terminal/text.js";
import type { Names } from "./names.js";
import { CORE_RANGE, jsonText, type Setting, sharedManifest } from "./setting.js";

/** A checkout of Indexwright. */
export interface Workspace {
  readonly root: string;
  /** The folders whose subfolders are its packages. */
  readonly groups: readonly string[];
}

/** The checkout of which a package in this folder would be a member. */
export function workspaceOf(folder: string): Workspace | undefined {
  const root = dirname(dirname(folder));
  const file = join(root, "pnpm-workspace.yaml");
  if (!existsSync(file) || readPackage(join(root, "packages/core"))?.name !== CORE.name) return undefined;
  const { packages } = parse(readFileSync(file, "utf8")) as { packages: string[] };
  const groups = packages.map((pattern) => join(root, dirname(pattern)));
  return groups.includes(dirname(folder)) ? { root, groups } : undefined;
}

function refuseTakenName({ groups }: Workspace, name: string): void {
  const folders = groups
    .filter(existsSync)
    .flatMap((group) => readdirSync(group).map((each) => join(group, each)));
  const holder = folders.find((each) => readPackage(each)?.name === name);
  if (holder === undefined) return;
  throw new IndexwrightError("config", `The name ${name} is taken by ${holder}.`, "Name another folder.");
}

/** A path that no file has yet. */
function changesetPath(root: string, slug: string): string {
  let path = join(root, ".changeset", `new-${slug}.md`);
  for (let n = 2; existsSync(path); n++) path = join(root, ".changeset", `new-${slug}-${n}.md`);
  return path;
}

function withReference(tsconfig: string, path: string): string {
  const config = JSON.parse(readFileSync(tsconfig, "utf8")) as { references: { path: string }[] };
  return jsonText({
    ...config,
    references: [...config.references.filter((each) => each.path !== path), { path }],
  });
}

/** A package of the workspace, which its changeset takes to 1.0.0 at the next release. */
export function member(workspace: Workspace, folder: string, names: Names): Setting {
  const { root } = workspace;
  const name = `@indexwright/${names.slug}`;
  refuseTakenName(workspace, name);
  const pathTo = (path: string, from = folder): string => relative(from, path).replaceAll(sep, "/");
  const manifest = {
    name,
    version: "0.0.0",
    license: "MIT",
    ...sharedManifest(names),
    scripts: { build: "tsc --build" },
    peerDependencies: { [CORE.name]: `workspace:${CORE_RANGE}` },
    devDependencies: { [CORE.name]: "workspace:^", "@indexwright/testkit": "workspace:^" },
    nx: { tags: ["layer:index"] },
  };
  const references = [{ path: pathTo(join(root, "packages/core")) }];
  const [tsconfig, path] = [join(root, "tsconfig.json"), pathTo(folder, root)];
  return {
    packageName: name,
    files: {
      "package.json": jsonText(manifest),
      "tsconfig.json": jsonText({ extends: "../../tsconfig.base.json", references }),
      LICENSE: readFileSync(join(root, "LICENSE"), "utf8"),
      [pathTo(tsconfig)]: withReference(tsconfig, path),
      [pathTo(changesetPath(root, names.slug))]: `---\n"${name}": major\n---\n\nAdd the index ${names.id}.\n`,
    },
    commands: [
      "npm run api # installs, builds, and writes the report of its API",
      `npx vitest run ${shellWord(path)}`,
      `npx indexwright run ${shellWord(path)}`,
    ],
    workIn: root,
  };
}

import { existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { IndexwrightError } from "@indexwright/core";
import { writeFiles } from "@indexwright/market-data";
import { indented, print, shellWord } from "../../terminal/text.js";
import { dataFiles, rulesFiles, sourceFiles } from "./contents.js";
import { namesFrom } from "./names.js";
import { standalone } from "./standalone.js";
import { member, workspaceOf } from "./workspace.js";

/** Relative paths in the package have to hold where it really is, even if its folder is not there yet. */
function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realPath(dirname(path)), basename(path));
}

function refuseUsedFolder(folder: string): void {
  // A fresh clone of an empty repository is as good as empty.
  const found = existsSync(folder) ? readdirSync(folder).find((name) => name !== ".git") : undefined;
  if (found === undefined) return;
  const remedy = 'Name a new or empty folder, as in "indexwright new my-index".';
  throw new IndexwrightError("config", `${folder} is not empty: it has ${found}.`, remedy);
}

export async function scaffold(given: string): Promise<void> {
  const folder = realPath(resolve(given));
  refuseUsedFolder(folder);
  const names = namesFrom(basename(folder));
  const workspace = workspaceOf(folder);
  const setting = workspace ? member(workspace, folder, names) : standalone(folder, names);
  await writeFiles(folder, { ...sourceFiles(names, setting), ...dataFiles(), ...setting.files });

  const way = relative(process.cwd(), setting.workIn);
  const commands = [...(way ? [`cd ${shellWord(way)}`] : []), ...setting.commands];
  const added = workspace ? ", and added it to the workspace with a changeset" : "";
  print(`Wrote the package ${setting.packageName}, for the index ${names.id}, to ${given}${added}.`);
  print(`To build, test and calculate it:\n\n${indented(commands.join("\n"))}`);
}

export async function scaffoldRules(given: string): Promise<void> {
  const folder = realPath(resolve(given));
  refuseUsedFolder(folder);
  const names = namesFrom(basename(folder));
  await writeFiles(folder, { ...rulesFiles(names), ...dataFiles() });

  const config = shellWord(join(given, "indexwright.yaml"));
  print(`Wrote the rules of the index ${names.id}, with invented data, to ${given}.`);
  print(`To calculate it:\n\n${indented(`npx indexwright run ${config}`)}`);
}

// npm installs a git URL as one package and knows nothing of a pnpm workspace. So before it packs the root,
// this builds the runner and stages it with every optional package, as real folders at the lockfile's versions.
import { realpathSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { ROOT } from "./support/packages.js";
import { pnpm } from "./support/programs.js";

/** npm leaves symbolic links out of a package, and stalls on hard links. */
const AS_REAL_FILES = [
  "--config.inject-workspace-packages=true",
  "--config.node-linker=hoisted",
  "--config.package-import-method=copy",
];

/** `prepare` also runs for an install or an `npx` within a checkout, where nothing needs staging. */
function isAboutToBePacked({ INIT_CWD = ROOT, npm_command, npm_config_install_links, npm_execpath = "" }) {
  if (basename(npm_execpath).startsWith("pnpm")) return false;
  const isCalledFromWithin = join(realpathSync(INIT_CWD), sep).startsWith(ROOT);
  return !isCalledFromWithin || npm_command === "pack" || npm_config_install_links === "true";
}

if (isAboutToBePacked(process.env)) {
  const staged = join(ROOT, "staged");
  rmSync(staged, { recursive: true, force: true });
  pnpm("install", "--frozen-lockfile", "--ignore-scripts");
  pnpm("exec", "tsc", "--build", "--noCheck");
  pnpm("--recursive", "run", "bundle");
  pnpm("--filter=@indexwright/full", "deploy", "--prod", "--ignore-scripts", ...AS_REAL_FILES, staged);
  // Plugins that release 1.0 scaffolded link to this folder for the command.
  const bin = { indexwright: "node_modules/@indexwright/runner/bin/indexwright.js" };
  writeFileSync(join(staged, "package.json"), JSON.stringify({ private: true, bin }));
}

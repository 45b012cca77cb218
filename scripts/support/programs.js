import { spawnSync } from "node:child_process";
import { ROOT } from "./packages.js";

/** What a package manager tells its scripts about the call in progress. A nested one would act on it too. */
const OF_THE_CALL = new RegExp(
  "^npm_(command|lifecycle_.*|package_.*|config_(" +
    "global|location|prefix|local_prefix|install_links|omit|dry_run|json|package|call|user_agent))$",
  "i",
);

export function userEnvironment() {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_THE_CALL.test(name)));
}

/** Runs the workspace's pnpm. Its output is shown only if it fails, which ends the script. */
export function pnpm(...args) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === "win32";
  const all = ["run", "--silent", "pnpm", "--", ...args].map((each) => (shell ? `"${each}"` : each));
  const options = { cwd: ROOT, env: userEnvironment(), encoding: "utf8", shell };
  const { status, stdout, stderr, error } = spawnSync("npm", all, options);
  if (status === 0) return;
  console.error(`pnpm ${args.join(" ")} failed:\n${error?.message ?? stdout + stderr}`);
  process.exit(1);
}

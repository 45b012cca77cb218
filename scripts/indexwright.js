#!/usr/bin/env node
// The root package's command: the staged runner of an install from a git URL, or else the checkout's.
import { existsSync } from "node:fs";

const main = ["../apps/runner/dist/launch.js", "../staged/node_modules/@indexwright/runner/dist/launch.js"]
  .map((path) => new URL(path, import.meta.url))
  .find((url) => existsSync(url));

if (main) await import(main.href);
else {
  console.error(
    'error: Indexwright is not built. Run "npm run setup" in its checkout, or install it with scripts allowed.',
  );
  process.exitCode = 2;
}

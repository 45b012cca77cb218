// Starts the command from its bundle, or else from its modules, as `node dist/main.js` does.
import { loadBundled } from "./bundle/load.js";
import type * as Main from "./main.js";

const [command = "", ...rest] = process.argv.slice(2);
// `--help` and `--version` need only a few modules. A command's help compiles too little to stand for the command.
const use = rest.includes("--help") || rest.includes("-h") ? "help" : command;
const bundled = /^[a-z]+$/.test(command) ? await loadBundled(use) : undefined;
await ((bundled as typeof Main | undefined) ?? (await import("./main.js"))).finished;

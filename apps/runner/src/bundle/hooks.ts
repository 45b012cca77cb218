import type { InitializeHook, LoadHook } from "node:module";

// Before version 26, Node runs these hooks on a thread of their own, so this file imports nothing.

/** Of the global symbol under which the running bundle's `Host` is found. */
export const HOST_KEY = "indexwright.bundle";

/** By the URL of each module in the bundle. */
export type ExportNames = ReadonlyMap<string, readonly string[]>;

let bundled: ExportNames;

export const initialize: InitializeHook<ExportNames> = (data) => {
  bundled = data;
};

/** In place of a file that the bundle holds, a module that passes on its exports from there. */
export const load: LoadHook = (url, context, next) => {
  const names = bundled.get(url)?.map((name) => JSON.stringify(name));
  if (!names) return next(url, context);
  const lines = [
    `const held = globalThis[Symbol.for("${HOST_KEY}")].modules.get(${JSON.stringify(url)});`,
    ...names.map((name, at) => `const _${at} = held[${name}]; export { _${at} as ${name} };`),
  ];
  return { format: "module", source: lines.join("\n"), shortCircuit: true };
};

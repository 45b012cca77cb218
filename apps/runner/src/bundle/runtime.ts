// Runs inside the bundle. Plugins, and all else that Node loads from its files, must get the very modules that the
// bundle holds: a second core would have its own classes and tokens.
import Module, { createRequire } from "node:module";
import { resolve } from "import-meta-resolve";
import { type ExportNames, HOST_KEY, initialize, load } from "./hooks.js";
import type { Host } from "./bundle.js";

declare const $host: Host;
/** The CommonJS files of the bundle that have run. */
declare const $required: readonly [path: string, module: { exports: unknown }][];

Object.assign(globalThis, { [Symbol.for(HOST_KEY)]: $host });

async function share(): Promise<void> {
  const { cache } = createRequire(import.meta.url);
  for (const [filename, { exports }] of $required)
    cache[filename] ??= Object.assign(new Module(filename), { filename, exports, loaded: true });

  const data: ExportNames = new Map([...$host.modules].map(([url, exports]) => [url, Object.keys(exports)]));
  // Node 26 deprecates `register`. Its successor is missing from Node 20, and not yet settled in those between.
  if (parseInt(process.versions.node) >= 26) {
    void initialize(data);
    (Module as unknown as { registerHooks(hooks: object): void }).registerHooks({ load });
  } else Module.register("./hooks.js", import.meta.url, { data });

  // `require` passes the hook by, but it finds a module that has been imported.
  const entries = [...data.keys()].filter((url) =>
    /\/(core|calendars|corporate-actions)\/dist\/(index|host)\.js$/.test(url),
  );
  await Promise.all(entries.map((url) => $host.import(url)));
}

let shared: Promise<void> | undefined;

/** Stands for `import` in the module of this URL. */
export function $importFrom(parent: string): (specifier: string) => Promise<unknown> {
  return async (specifier) => {
    const url = /^(\.|file:)/.test(specifier) ? new URL(specifier, parent).href : resolve(specifier, parent);
    // The bundle has run to its end by the time that this is awaited.
    await Promise.resolve();
    if ($host.modules.has(url)) return $host.modules.get(url);
    await (shared ??= share());
    return $host.import(url);
  };
}

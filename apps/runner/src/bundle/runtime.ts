// Runs inside the bundle. Plugins, and all else that Node loads from its files, must get the very modules that the
// bundle holds: a second core would have its own classes and tokens.
import Module, { createRequire } from "node:module";
import { resolve } from "import-meta-resolve";
import type { Host } from "./bundle.js";
import { standIn } from "./stand-in.js";

declare const $host: Host;
/** The CommonJS files of the bundle that have run. */
declare const $required: [path: string, module: { exports: unknown }][];

Object.assign(globalThis, { [Symbol.for("indexwright.bundle")]: $host });

const shared = new Set<string>();

function share(urls: Iterable<string>): void {
  const { cache } = createRequire(import.meta.url);
  for (const [filename, { exports }] of $required.splice(0))
    cache[filename] ??= Object.assign(new Module(filename), { filename, exports, loaded: true });
  for (const url of urls) {
    if (shared.has(url) || !$host.modules.has(url)) continue;
    shared.add(url);
    standIn(url, $host.modules.get(url)!);
  }
}

/** Stands for `import` in the module of this URL. */
export function $importFrom(parent: string): (specifier: string) => Promise<unknown> {
  return async (specifier) => {
    const isPlugin = specifier.startsWith("file:");
    const url =
      isPlugin || specifier.startsWith(".") ? new URL(specifier, parent).href : resolve(specifier, parent);
    // The bundle has run to its end by the time that this is awaited.
    await Promise.resolve();
    if ($host.modules.has(url)) return $host.modules.get(url);
    // A plugin can import only what packages offer. Our own modules import their neighbours too.
    share(isPlugin ? $host.entries : [...$host.entries, ...$host.inner]);
    return $host.import(url);
  };
}

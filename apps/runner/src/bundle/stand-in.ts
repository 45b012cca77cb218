import Module from "node:module";
import { fileURLToPath } from "node:url";

/**
 * Makes every later import of a file give these exports, as `require` of a module enters it in Node's cache.
 * A loader's hook would do too, but on Node 20 it costs a thread, and `require` passes it by.
 */
export function standIn(url: string, exports: object): void {
  const key = "indexwright.exports";
  const names = Object.keys(exports).map((name) => JSON.stringify(name));
  const source = [
    `const held = globalThis[Symbol.for("${key}")];`,
    ...names.map((name, at) => `const _${at} = held[${name}]; export { _${at} as ${name} };`),
  ];
  Object.assign(globalThis, { [Symbol.for(key)]: exports });
  const path = fileURLToPath(url);
  const module = new Module(path) as Module & {
    _compile(source: string, path: string, format: string): void;
  };
  module._compile(source.join("\n"), path, "module");
}

// Loading hundreds of modules takes longer than a small backtest. So the command joins them into one script where it
// is installed, and keeps that with V8's compiled code, much as Python keeps its __pycache__.
import { accessSync, constants, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";
import { crc32 } from "node:zlib";
import type { Bundle, Host } from "./bundle.js";
import { stampOf } from "./stamp.js";
import { tuneV8 } from "./tuning.js";

const FOLDER = fileURLToPath(new URL("../../node_modules/.cache/indexwright", import.meta.url));
const MAIN = new URL("../main.js", import.meta.url).href;

/** The first line of a stored file says what the rest is good for, and has its checksum. */
function labelOf(key: string, content: Buffer): string {
  return `${JSON.stringify([FOLDER, process.version, process.arch, key, crc32(content)])}\n`;
}

function read(name: string, key: string): Buffer | undefined {
  try {
    const file = readFileSync(join(FOLDER, name));
    const content = file.subarray(file.indexOf("\n") + 1);
    return file.toString("utf8", 0, file.length - content.length) === labelOf(key, content)
      ? content
      : undefined;
  } catch {
    return undefined;
  }
}

function write(name: string, key: string, content: Buffer): void {
  const partial = join(FOLDER, `${name}.${process.pid}.partial`);
  try {
    try {
      writeFileSync(partial, Buffer.concat([Buffer.from(labelOf(key, content)), content]));
      renameSync(partial, join(FOLDER, name));
    } finally {
      rmSync(partial, { force: true });
    }
  } catch {
    // A full or read-only disk costs the next start some time, and nothing else.
  }
}

function storedBundle(): Bundle | undefined {
  const content = read("bundle", "");
  if (!content) return undefined;
  const end = content.indexOf("\n");
  const head = JSON.parse(content.toString("utf8", 0, end)) as Omit<Bundle, "source">;
  const isFresh = Object.entries(head.stamps).every(([path, stamp]) => stampOf(path) === stamp);
  return isFresh ? { ...head, source: content.toString("utf8", end + 1) } : undefined;
}

export async function newBundle(): Promise<Bundle | undefined> {
  try {
    mkdirSync(FOLDER, { recursive: true });
    accessSync(FOLDER, constants.W_OK);
    const { source, ...head } = await (await import("./make.js")).makeBundle();
    write("bundle", "", Buffer.from(`${JSON.stringify(head)}\n${source}`));
    return { source, ...head };
  } catch {
    // The modules do the same, only later. If one of them is at fault, Node will say so.
    return undefined;
  }
}

/** The exports of main.js, from a bundle of the modules as they now are. Undefined if none can be kept here. */
export async function loadBundled(use: string): Promise<object | undefined> {
  if (!process.features.require_module) return undefined;
  const bundle = storedBundle() ?? (await newBundle());
  if (!bundle) return undefined;
  const { id, stamps, entries, inner, source } = bundle;
  const cachedData = read(`${use}.v8`, id);
  const script = new Script(source, { filename: join(FOLDER, "bundle"), cachedData });
  if (!cachedData || script.cachedDataRejected) {
    // By then V8 has compiled all that this use needs.
    process.once("exit", (status) => {
      // It takes compiled code back only under the flags that it was stored with.
      tuneV8("usual");
      if (status === 0) write(`${use}.v8`, id, script.createCachedData());
    });
  }
  const host: Host = {
    id,
    entries,
    inner,
    holds: (path) => path in stamps,
    import: (url) => import(url),
    modules: new Map(),
  };
  (script.runInThisContext() as (...args: unknown[]) => void)(host, createRequire(import.meta.url));
  tuneV8("tuned");
  return host.modules.get(MAIN);
}

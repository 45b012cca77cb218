import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build, type PluginBuild } from "esbuild";
import type { Bundle } from "./bundle.js";
import { isRecent, stampOf } from "./stamp.js";
import { standIn } from "./stand-in.js";

const HERE = dirname(fileURLToPath(import.meta.url));
const RUNTIME = join(HERE, "runtime.js");

const core = createRequire(import.meta.url)("@indexwright/core/package.json") as {
  name: string;
  exports: object;
};

/** These and all that they import at once. What is imported on use is left to Node. The last starts the command. */
const ROOTS = [
  ...Object.keys(core.exports).flatMap((path) => (path.endsWith(".json") ? [] : core.name + path.slice(1))),
  "@indexwright/project",
  "@indexwright/workers",
  "../terminal/warnings.js",
  "../commands/run/print.js",
  "../main.js",
];

/** The libraries that are known to work wherever their code is, as they load no file of their own. */
const LIBRARIES = new Set([
  "@commander-js/extra-typings",
  "acorn",
  "decimal.js",
  "fastest-levenshtein",
  "import-meta-resolve",
  "japanese-holidays",
  "reflect-metadata",
  "semver",
  "string-width",
  "tsyringe",
  "yaml",
  "zod",
]);

function nearest(path: string, folder: string): string | undefined {
  if (existsSync(join(folder, path))) return join(folder, path);
  return dirname(folder) === folder ? undefined : nearest(path, dirname(folder));
}

interface Manifest {
  readonly name?: string;
  readonly type?: string;
}

function joiner(stamps: Record<string, string>, inner: string[]): (bundler: PluginBuild) => void {
  const read = (path: string): string => {
    stamps[path] ??= stampOf(path);
    return readFileSync(path, "utf8");
  };
  const manifestOf = (file: string): Manifest =>
    JSON.parse(read(nearest("package.json", dirname(file))!)) as Manifest;
  const isOurs = (file: string): boolean => manifestOf(file).name?.startsWith("@indexwright/") === true;

  /** A module that tells the runtime of its exports, and that knows where its file is. */
  function joined(path: string): string {
    const text = read(path);
    const url = JSON.stringify(pathToFileURL(path).href);
    if (path === RUNTIME) return text.replaceAll("import.meta.url", () => url);
    const isModule = path.endsWith(".mjs") || (path.endsWith(".js") && manifestOf(path).type === "module");
    if (!isModule) return `${text}\n;$required.push([${JSON.stringify(path)}, module]);`;
    if (isOurs(path)) inner.push(pathToFileURL(path).href);
    const placed = isOurs(path)
      ? text.replace(/\bimport(\.meta\.url|\()/g, (_, use) => (use === "(" ? `$importFrom(${url})(` : url))
      : text;
    const own = JSON.stringify(`./${basename(path)}`);
    return `${placed}\n;import * as $own from ${own}; $host.modules.set(${url}, $own);`;
  }

  return (bundler) => {
    bundler.onLoad({ filter: /\.[cm]?js$/ }, ({ path }) => ({ contents: joined(path) }));
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, importer, resolveDir }) => {
      const name = /^(@[^/]+\/)?[^/]+/.exec(path)![0];
      if (isBuiltin(path) || path === RUNTIME) return undefined;
      if (
        existsSync(importer) &&
        isOurs(importer) &&
        !name.startsWith("@indexwright/") &&
        !LIBRARIES.has(name)
      )
        throw new Error(`${importer} imports ${name}, which is not known to work in a bundle.`);
      // By the way that Node takes, since an upgrade may turn a link and leave the old version where it was.
      const found = nearest(join("node_modules", name, "package.json"), resolveDir);
      if (found) read(found);
      return undefined;
    });
  };
}

/** Joins the command's modules as they are installed. Throws if the result could not be trusted. */
export async function makeBundle(): Promise<Bundle> {
  const started = Date.now();
  standIn(new URL("probe.js", import.meta.url).href, { isStoodIn: true });
  if (!(await import("./probe.js")).isStoodIn) throw new Error("This Node would give plugins a second core.");
  const inner: string[] = [];
  const own = ["load.js", "make.js", "stamp.js"].map((name) => join(HERE, name));
  const stamps = Object.fromEntries(own.map((path) => [path, stampOf(path)]));
  const { outputFiles, warnings, metafile } = await build({
    stdin: { contents: ROOTS.map((root) => `import "${root}";`).join(""), resolveDir: HERE },
    absWorkingDir: HERE,
    bundle: true,
    write: false,
    metafile: true,
    platform: "node",
    format: "cjs",
    // As Node resolves and runs modules.
    conditions: [],
    mainFields: ["main"],
    ignoreAnnotations: true,
    tsconfigRaw: {},
    inject: [RUNTIME],
    banner: { js: '(function ($host, require) { "use strict"; const $required = [];' },
    footer: { js: "})" },
    logLevel: "silent",
    plugins: [{ name: "join", setup: joiner(stamps, inner) }],
  });
  const misplaced = warnings.find(({ id }) => id === "empty-import-meta");
  if (misplaced) throw new Error(misplaced.text);
  if (Object.entries(stamps).some(([path, stamp]) => stampOf(path) !== stamp || isRecent(stamp, started)))
    throw new Error("A module is being written.");
  const source = outputFiles[0]!.text;
  const named = Object.values(metafile.inputs)
    .flatMap(({ imports }) => imports)
    .filter(({ original = ".", external }) => !external && /^[^./]/.test(original));
  const entries = [...new Set(named.map(({ path }) => pathToFileURL(resolve(HERE, path)).href))];
  return { id: createHash("sha256").update(source).digest("hex"), stamps, entries, inner, source };
}

import { dirname, join, relative, sep } from "node:path";
import { CORE, findPackage, type Package } from "@indexwright/project/internal";
import type { Names } from "./names.js";
import { CORE_RANGE, jsonText, RUNNER, type Setting, sharedManifest } from "./setting.js";

const TOOLS = { typescript: "~6.0.3", vitest: "~4.1.0" };

const TSCONFIG = {
  compilerOptions: {
    target: "es2023",
    lib: ["es2023"],
    module: "nodenext",
    types: [],
    strict: true,
    noUncheckedIndexedAccess: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
    declaration: true,
    rootDir: "src",
    outDir: "dist",
  },
  include: ["src"],
};

/** The packages are in no registry, so they are linked: relatively, if the two folders can move together. */
function link(folder: string, target: Package): [name: string, specifier: string] {
  const isNeighbour = target.folder.startsWith(join(dirname(folder), sep));
  const path = isNeighbour ? relative(folder, target.folder) : target.folder;
  return [target.name, `file:${path.replaceAll(sep, "/")}`];
}

/** A project of its own, which builds against the installation that scaffolds it. */
export function standalone(folder: string, names: Names): Setting {
  const linked = [CORE, RUNNER, findPackage("@indexwright/testkit", RUNNER.folder)!];
  const manifest = {
    name: names.slug,
    version: "1.0.0",
    license: "UNLICENSED",
    ...sharedManifest(names),
    scripts: { build: "tsc", test: "vitest run", start: "tsc && indexwright run", prepack: "tsc" },
    peerDependencies: { [CORE.name]: CORE_RANGE },
    // The runner supplies its own core, and npm would otherwise look for one in the registry.
    peerDependenciesMeta: { [CORE.name]: { optional: true } },
    devDependencies: { ...Object.fromEntries(linked.map((each) => link(folder, each))), ...TOOLS },
  };
  return {
    packageName: manifest.name,
    files: {
      "package.json": jsonText(manifest),
      "tsconfig.json": jsonText(TSCONFIG),
      // Without one, vitest would take the config of any folder above.
      "vitest.config.js": 'export default { test: { include: ["test/**/*.test.ts"] } };\n',
      ".gitignore": "node_modules/\ndist/\nout/\n*.tgz\n",
    },
    commands: ["npm install", "npm run build", "npm test", "npx indexwright run"],
    workIn: folder,
  };
}

// Gives every package its nx targets, so that a new one needs no settings. The named inputs are in nx.json.
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { ROOT, workspacePackages } from "../support/packages.js";
import { testFilesOf } from "./test-files.js";

const cached = (command, inputs, dependsOn = []) => ({ command, inputs, dependsOn, cache: true });
const group = (dependsOn) => ({ executor: "nx:noop", dependsOn });
const BUILT = ["build", "^build"];

/** nx runs a task on each core, so each keeps to one. */
function vitest(files) {
  const paths = files.map(({ path }) => path);
  // A filter matches any part of a path, so that of a file in test/ would match its namesake in a package.
  const only = paths[0].startsWith("test/") ? ['--exclude="{packages,apps,examples}/**"'] : [];
  return ["vitest run --maxWorkers=1", ...only, ...paths].join(" ");
}

/** Tests that start the command are slow. A task for each file keeps all cores busy to the end. */
function taskPerFile(files, inputsOf) {
  const nameOf = ({ path }) => `test-${path.replace(/\btest\/|\.test\.\w+$/g, "").replaceAll("/", "-")}`;
  return Object.fromEntries(
    files.map((file) => [nameOf(file), cached(vitest([file]), inputsOf(file), BUILT)]),
  );
}

function testTargets(root, files) {
  const inputs = ["default", "^offered", "testing"];
  if (files.length === 0) return {};
  if (!root.startsWith("apps/")) return { test: cached(vitest(files), inputs, BUILT) };
  const tasks = taskPerFile(files, () => inputs);
  return { ...tasks, test: group(Object.keys(tasks)) };
}

/** The compiler checks types as it builds, after the packages that tsconfig.json refers to. */
function buildTargets(root, packages) {
  const tsconfig = join(ROOT, root, "tsconfig.json");
  if (!existsSync(tsconfig)) return {};
  const { references = [] } = JSON.parse(readFileSync(tsconfig, "utf8"));
  const referred = references.map(({ path }) => posix.join(root, path));
  const projects = packages.filter((each) => referred.includes(each.root)).map(({ name }) => name);
  return {
    build: {
      inputs: ["sources", "tools", { dependentTasksOutputFiles: "**/*.d.ts", transitive: true }],
      outputs: ["{projectRoot}/dist"],
      dependsOn: projects.length ? [{ projects, target: "build" }] : [],
      cache: true,
    },
    typecheck: group(["build"]),
  };
}

function packageProject({ root, tests, bundles }, packages) {
  const lint = `eslint --no-error-on-unmatched-pattern ${root} && prettier --check --log-level warn ${root}`;
  return {
    // The runner only ships the indices. Its tests that use one belong to the product.
    implicitDependencies: bundles.map((name) => `!${name}`),
    targets: {
      ...buildTargets(root, packages),
      lint: cached(lint, ["default", "^offered", "linting"], BUILT),
      ...testTargets(
        root,
        tests.filter((file) => !file.reachesBeyond),
      ),
    },
  };
}

/** What concerns the packages together: the tests in test/, those that reach beyond their package, and the checks. */
function productProject(packages) {
  const strays = packages.flatMap(({ tests }) => tests.filter((file) => file.reachesBeyond));
  const own = testFilesOf("test");
  const isInstall = ({ path }) => path.startsWith("test/install-");
  const inputsOf = ({ readsCheckout }) => [readsCheckout ? "checkout" : "code", "testing"];
  const tests = taskPerFile([...strays, ...own.filter((file) => !isInstall(file))], inputsOf);
  const installs = taskPerFile(own.filter(isInstall), inputsOf);
  const lint =
    'eslint . --ignore-pattern "{packages,apps,examples}/*/**" && ' +
    'prettier --check --log-level warn . "!{packages,apps,examples}/*/**"';
  return {
    name: "product",
    implicitDependencies: packages.map(({ name }) => name),
    targets: {
      ...tests,
      ...installs,
      test: group(Object.keys(tests)),
      installs: group(Object.keys(installs)),
      lint: cached(lint, ["checkout", "tools"]),
      api: cached("node scripts/api.js --check", ["code", "tools"], BUILT),
      unused: cached("knip --no-progress --no-config-hints", ["checkout", "tools"], BUILT),
      circles: cached("node scripts/circles.js", ["code", "tools"]),
    },
  };
}

function projects() {
  const found = workspacePackages();
  const packages = found.map((manifest) => {
    const bundles = Object.keys(manifest.dependencies ?? {}).filter((name) => name.includes("/index-"));
    const tests = testFilesOf(`${manifest.root}/test`, manifest, found);
    return { ...manifest, bundles, tests };
  });
  return {
    ...Object.fromEntries(packages.map((each) => [each.root, packageProject(each, packages)])),
    test: productProject(packages),
  };
}

export const createNodes = ["pnpm-workspace.yaml", ([file]) => [[file, { projects: projects() }]]];

import { existsSync } from "node:fs";
import { workspacePackages } from "./scripts/support/packages.js";

/** Files that are started by their path: threads, hooks, fixtures and a package's own scripts. */
const STARTED = ["src/**/{thread,core-hooks}.ts", "src/browser/**/main.ts", "test/**/*.js", "scripts/*.js"];

function workspaceOf({ root, exports = {}, dependencies = {}, bin }) {
  const offered = Object.values(exports).flatMap((target) => target.default ?? []);
  const sources = [...offered, ...(bin ? ["./dist/launch.js", "./dist/bundle/runtime.js"] : [])].map((file) =>
    file.replace(/^\.\/dist\/(.*)\.js$/, "src/$1.ts"),
  );
  // The runner only ships the indices, and a package without sources only ships its dependencies.
  const shipped = Object.keys(dependencies).filter(
    (name) => name.includes("/index-") || !existsSync(`${root}/src`),
  );
  return {
    entry: [...sources, ...STARTED, "test/**/*.test.ts"],
    project: ["{src,test,scripts}/**/*.{ts,js}"],
    // The ledger reaches pgpass through createRequire, as it has no types. The server pins Fastify's light-my-request.
    ignoreDependencies: [...shipped, "pgpass", "light-my-request"],
  };
}

export default {
  // Loading an optional peer on demand is what it is for.
  exclude: ["optionalPeerDependencies"],
  // An exported function's types have to be exported with it.
  ignoreExportsUsedInFile: { interface: true, type: true },
  ignoreBinaries: ["openssl", "redis-server"],
  // Fixtures import files that tests put beside their copies.
  ignoreIssues: { "**/test/fixtures/**": ["unresolved"] },
  workspaces: {
    ".": {
      entry: [".ci/*.js", "bench/*.js", "scripts/*.js", "scripts/nx/{targets,surroundings}.js"],
      project: ["{.ci,bench,scripts,test}/**/*.{ts,js}"],
      // Tests of the whole product read the packages' sources, through vitest's aliases.
      ignoreDependencies: [/^@indexwright\//, "@changesets/config"],
    },
    ...Object.fromEntries(workspacePackages().map((each) => [each.root, workspaceOf(each)])),
  },
};

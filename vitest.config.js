import { randomUUID } from "node:crypto";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));
const results = process.env.INDEXWRIGHT_TEST_RESULTS;
// nx sets it for its tasks, and the programs that tests start would inherit it.
delete process.env.FORCE_COLOR;

export default defineConfig({
  // Tests read the packages' sources, so only those that start the command need a build.
  resolve: {
    alias: [
      { find: /^@indexwright\/([a-z-]+)\/([a-z-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
      { find: /^@indexwright\/([a-z-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    include: ["{packages,apps,examples}/*/test/**/*.test.{ts,js}", "test/**/*.test.{ts,js}"],
    setupFiles: ["test/seed.js"],
    ...(results && { reporters: ["default", "json"], outputFile: `${results}/${randomUUID()}.json` }),
    // Tests leave the user's cache alone. Those of the cache name a folder of their own.
    env: { INDEXWRIGHT_CACHE: "off" },
    // nx starts vitest for each package or slow file, and each would compile the sources anew.
    experimental: { fsModuleCache: true },
    testTimeout: 120_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
  },
});

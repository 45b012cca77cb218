import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { succeed } from "./support/command.js";
import { folderWith, read } from "./support/files.js";

const reference = process.env.INDEXWRIGHT_REFERENCE;

/** Changes a byte three quarters into each entry, which in a table is among the values of its columns. */
function corrupt(cache) {
  const entries = readdirSync(cache).map((name) => join(cache, name));
  expect(entries.length).toBeGreaterThan(1);
  for (const entry of entries) {
    const bytes = readFileSync(entry);
    bytes[Math.floor(bytes.length * 0.75)] ^= 0x40;
    writeFileSync(entry, bytes);
  }
}

describe.skipIf(!reference)("the reference cases", () => {
  test.each(["ordinary", "eventful", "launch", "thin", "real", "weekly"])(
    "%s has the expected members, weights and levels, with the cache cold, warm and corrupted",
    (name) => {
      const cases = join(reference!, "cases");
      const [out, cache] = [folderWith(), folderWith()];
      const run = () => {
        const { stderr } = succeed(["run", join(cases, name, "indexwright.json"), "--out", out], {
          env: { INDEXWRIGHT_CACHE: cache },
        });
        return [stderr, ...readdirSync(out).map((file) => read(out, file))];
      };
      const cold = run();
      const compared = spawnSync("python3", [join(cases, "compare"), join(cases, name, "expected"), out], {
        encoding: "utf8",
      });
      expect(compared.status, compared.error?.message ?? compared.stdout + compared.stderr).toBe(0);

      expect(run()).toEqual(cold);
      corrupt(cache);
      expect(run()).toEqual(cold);
    },
  );

  test("an index from rules meets the published levels of an equal-weight index", () => {
    const [folder, out] = [join(reference!, "cases/nifty-equal-weight"), folderWith()];
    succeed(["run", join(folder, "indexwright.yaml"), "--out", out]);
    const args = [join(reference!, "cases/compare"), join(folder, "expected"), out, "--within", "0.1"];
    expect(spawnSync("python3", args, { encoding: "utf8" }).stdout).toContain("0 of 180 differ");
  });
});

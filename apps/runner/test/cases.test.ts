import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { succeed } from "./support/command.js";
import { folderWith } from "./support/files.js";

const reference = process.env.INDEXWRIGHT_REFERENCE;

describe.skipIf(!reference)("the reference cases", () => {
  test.each(["ordinary", "eventful", "launch", "thin", "real"])(
    "%s has the expected members, weights and levels",
    (name) => {
      const cases = join(reference!, "cases");
      const out = folderWith();
      succeed(["run", join(cases, name, "indexwright.json"), "--out", out]);
      const compared = spawnSync("python3", [join(cases, "compare"), join(cases, name, "expected"), out], {
        encoding: "utf8",
      });
      expect(compared.status, compared.error?.message ?? compared.stdout + compared.stderr).toBe(0);
    },
  );
});

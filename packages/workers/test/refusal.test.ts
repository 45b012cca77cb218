import { expect, test } from "vitest";
import { checkFingerprint } from "../src/queue/worker/refusal.js";

test("a worker refuses another version of core", () => {
  const job = { index: "SUM", fingerprint: { "the version of core": "1.0.0" } };
  expect(() => checkFingerprint(job, { "the version of core": "1.1.0" })).toThrow(
    "the version of core is 1.1.0 for the worker, and 1.0.0 for the submitter",
  );
});

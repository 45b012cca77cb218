import { spawn, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";

/** The built command. Tests that use it need `tsc -b apps/runner` first. */
export const BIN = fileURLToPath(new URL("../../bin/indexwright.js", import.meta.url));

export interface CallOptions {
  readonly cwd?: string;
  readonly env?: Record<string, string>;
  readonly input?: string;
}

/** Runs the command to its end. */
export function indexwright(args: readonly string[], { cwd, env, input }: CallOptions = {}) {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [BIN, ...args], {
    cwd,
    input,
    env: { ...process.env, ...env },
    encoding: "utf8",
    maxBuffer: 1 << 28,
    timeout: 110_000,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** The same for a call that has to succeed. A failure shows what the command said. */
export function succeed(args: readonly string[], options?: CallOptions) {
  const result = indexwright(args, options);
  if (result.status === 0) return result;
  throw new Error(`indexwright ${args.join(" ")} ended with ${result.status}:\n${result.stderr}`);
}

/** The message of a call that has to fail with this status, print no result and show no stack trace. */
export function refusal(status: number, args: readonly string[], options?: CallOptions) {
  const result = indexwright(args, options);
  expect(result, result.stderr).toMatchObject({ status, stdout: "" });
  expect(result.stderr).not.toMatch(/^\s+at /m);
  return result.stderr;
}

/** Starts the command, for tests that talk to it or stop it. */
export function start(args: readonly string[], { cwd, env }: CallOptions = {}) {
  return spawn(process.execPath, [BIN, ...args], { cwd, env: { ...process.env, ...env } });
}

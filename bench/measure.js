import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** For the job `polars` it needs polars and numpy. */
export const PYTHON = process.env.PYTHON ?? "python3";

/** One whole process: its wall seconds and peak megabytes. Its cache is in its folder. */
export function measure(command, cwd, input) {
  const { status, stdout, stderr, error } = spawnSync(
    PYTHON,
    [inRepository("bench/measure.py"), ...command],
    {
      cwd,
      input,
      env: { ...process.env, INDEXWRIGHT_CACHE: join(cwd, "cache") },
      encoding: "utf8",
    },
  );
  if (status !== 0) throw new Error(`${command.join(" ")} failed:\n${error?.message ?? stderr}`);
  return JSON.parse(stdout);
}

function node(script, args, folder, input) {
  return measure([process.execPath, inRepository(script), ...args], folder, input);
}

export function indexwright(args, folder, input) {
  return node("apps/runner/bin/indexwright.js", args, folder, input);
}

function emptyCache(folder) {
  rmSync(join(folder, "cache"), { recursive: true, force: true });
}

/** The command with an empty cache, which it then has to fill. */
export function firstRun(args, folder) {
  emptyCache(folder);
  return indexwright(args, folder);
}

export function reading(folder) {
  emptyCache(folder);
  return node("bench/read.js", [], folder);
}

/** Runs the sides in turn, so that the machine's moods hit them alike, and gives each one's median. */
export function inTurn(repeats, sides) {
  const runs = Array.from({ length: repeats }, () => Object.values(sides).map((side) => side()));
  const median = (at, figure) => runs.map((run) => run[at][figure]).sort((a, b) => a - b)[repeats >> 1];
  return Object.fromEntries(
    Object.keys(sides).map((name, at) => [
      name,
      { seconds: median(at, "seconds"), cpu: median(at, "cpu"), megabytes: median(at, "megabytes") },
    ]),
  );
}

/** A row of the benchmark's table: one side against another, and the bound on their ratio. */
export function ratio(job, side, against, { atMost = Infinity, atLeast = 0, of = "seconds" }) {
  const value = side[of] / against[of];
  const show = ({ seconds, megabytes, rate }) =>
    [
      rate && `${rate.toFixed(0)} a second`,
      seconds && `${seconds.toFixed(2)} s`,
      megabytes && `${megabytes.toFixed(0)} MB`,
    ]
      .filter(Boolean)
      .join(", ");
  const target = atLeast ? `≥ ${atLeast}` : atMost < Infinity ? `≤ ${atMost}` : "";
  return {
    job,
    measured: show(side),
    against: show(against),
    ratio: Number(value.toFixed(2)),
    target,
    met: target && value >= atLeast && value <= atMost,
  };
}

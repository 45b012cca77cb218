// Measures daily production against its targets. It needs the build.
//   node bench/production/index.js [--size 1000] [--years 1,20] [--repeats 3] [--json]
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { LAST_DAY, writeProject } from "./market.js";

const MOST_OVER_READING = 1.2;
const LEAST_TICKS_PER_SECOND = 100_000;
const TICKS = 500_000;

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const BIN = path("../../apps/runner/bin/indexwright.js");

const { values: flags } = parseArgs({
  options: {
    size: { type: "string", default: "1000" },
    years: { type: "string", default: "1,20" },
    repeats: { type: "string", default: "3" },
    json: { type: "boolean" },
  },
});

/** The CPU seconds of a process with all its threads: in `total`, and `beforeOutput`. */
function cpuSeconds(cwd, args, input) {
  const preload = ["--import", new URL("report-cpu.js", import.meta.url).href];
  const options = { cwd, input, stdio: ["pipe", "pipe", "pipe", "pipe"], maxBuffer: 1 << 30 };
  const { status, stderr, output } = spawnSync(process.execPath, [...preload, ...args], options);
  if (status !== 0 || stderr.includes("is skipped")) throw new Error(`${args.join(" ")} failed:\n${stderr}`);
  return JSON.parse(output[3]);
}

/** The last day's closes and rates, over and over, each a little moved. */
function tickLines({ prices, fx }) {
  const quotes = [...prices, ...fx];
  const lines = Array.from({ length: TICKS }, (_, at) => {
    const { id, close, base, quote, spot } = quotes[at % quotes.length];
    const moved = Number(((close ?? spot) * (1 + Math.sin(at) / 100)).toPrecision(6));
    const time = new Date(Date.parse(`${LAST_DAY}T09:00Z`) + 50 * at).toISOString();
    return JSON.stringify(id ? { time, id, price: moved } : { time, base, quote, spot: moved });
  });
  return lines.join("\n");
}

function measure(folder, years) {
  const { closes, last, deliverLastDay } = writeProject(folder, Number(flags.size), years);
  const [before, after] = ["before.sqlite", "after.sqlite"].map((name) => join(folder, name));
  const first = cpuSeconds(folder, [BIN, "publish", "--ledger", before]).total;
  deliverLastDay();

  const [reading, oneMoreDay] = [[], []];
  for (let repeat = 0; repeat < Number(flags.repeats); repeat++) {
    copyFileSync(before, after);
    reading.push(cpuSeconds(folder, [path("read.js")]).total);
    oneMoreDay.push(cpuSeconds(folder, [BIN, "publish", "--to", LAST_DAY, "--ledger", after]).total);
  }
  const live = cpuSeconds(folder, [BIN, "live", "--ledger", before], tickLines(last));
  return {
    years,
    closes,
    firstPublish: first,
    ledgerMegabytes: statSync(before).size / 1e6,
    reading: median(reading),
    oneMoreDay: median(oneMoreDay),
    // Each pair ran back to back, under much the same load.
    ratio: median(oneMoreDay.map((seconds, at) => seconds / reading[at])),
    dayKilobytes: (statSync(after).size - statSync(before).size) / 1e3,
    liveStart: live.beforeOutput,
    ticksPerSecond: TICKS / (live.total - live.beforeOutput),
  };
}

const results = flags.years.split(",").map((years) => {
  const folder = mkdtempSync(join(tmpdir(), "indexwright-bench-"));
  try {
    const result = measure(folder, Number(years));
    const isMet = result.ratio <= MOST_OVER_READING && result.ticksPerSecond >= LEAST_TICKS_PER_SECOND;
    return { ...result, isMet };
  } finally {
    rmSync(folder, { recursive: true });
  }
});

const short = (_, value) => (typeof value === "number" ? Number(value.toFixed(value < 1000 ? 2 : 0)) : value);
const shown = JSON.stringify(results, short, 2);
if (flags.json) console.log(shown);
else console.table(JSON.parse(shown));
if (!results.every(({ isMet }) => isMet)) process.exitCode = 1;

import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { LAST_DAY, writeDailyFiles } from "../data/daily-files.js";
import { writeConfig } from "../data/demo-markets.js";
import { indexwright, inRepository, ratio } from "../measure.js";

const POSTGRES = process.env.INDEXWRIGHT_TEST_POSTGRES;
const SIZES = [1000, 10_000];
/** A week before the last day, as publishing the history is not what is measured. */
const START = "2022-11-02";

/** A quarter are indices from rules, each an entry of its own, and each carries three overlays. */
function fleetOf(size) {
  const baskets = Array.from({ length: size / 4 }, (_, at) => ({
    plugin: "@indexwright/index-rules",
    id: `R${at}`,
    start: START,
    params: {
      currency: ["USD", "EUR"][at % 2],
      reviews: { months: [6, 12], day: "last" },
      select: [
        { by: "adv", months: 3, atLeast: 100 * at },
        { by: "market_cap", top: 20 + (at % 21) },
      ],
      weight: { by: "market_cap", cap: 0.1 },
    },
  }));
  const underlying = baskets.map(({ id }) => id);
  return [
    ...baskets,
    { plugin: "@indexwright/index-decrement", grid: { underlying, percent: [0.03, 0.05] } },
    { plugin: "@indexwright/index-leverage", params: { leverage: 2 }, grid: { underlying } },
  ];
}

async function query(url, sql) {
  const { Client } = createRequire(inRepository("packages/ledger/"))("pg");
  const client = new Client(url);
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

/** A database of its own for the queue and the ledger, and two workers on it. */
async function withWorkers(folder, work) {
  const name = `bench_${randomUUID().replaceAll("-", "")}`;
  await query(POSTGRES, `create database ${name}`);
  const { href } = new URL(name, POSTGRES);
  const flags = ["--queue", href, "--ledger", href];
  const workers = [1, 2].map(() =>
    spawn(process.execPath, [inRepository("apps/runner/bin/indexwright.js"), "worker", ...flags], {
      env: { ...process.env, INDEXWRIGHT_CACHE: join(folder, "cache") },
      stdio: "ignore",
    }),
  );
  try {
    return await work(href, flags);
  } finally {
    await Promise.all(workers.map((worker) => worker.kill() && once(worker, "exit")));
    await query(POSTGRES, `drop database ${name} with (force)`);
  }
}

function oneMoreDay(folder, size) {
  const { deliver } = writeDailyFiles(folder, 200, 1);
  writeConfig(folder, "indexwright", fleetOf(size));
  return withWorkers(folder, async (url, flags) => {
    const first = indexwright(["publish", ...flags], folder);
    deliver();
    const next = indexwright(["publish", "--to", LAST_DAY, ...flags], folder);
    const [{ count }] = await query(url, `select count(*) from days where date = '${LAST_DAY}'`);
    if (Number(count) !== size) throw new Error(`${count} of ${size} indices have the last day.`);
    return { ...next, first: first.seconds };
  });
}

/** One more day of 10,000 indices against 1,000, through a queue on Postgres. Each is run once. */
export async function fleet(folder) {
  if (!POSTGRES) return { rows: [], note: "fleet needs a server's URL in INDEXWRIGHT_TEST_POSTGRES." };
  const runs = [];
  for (const size of SIZES) runs.push(await oneMoreDay(join(folder, String(size)), size));
  const [few, many] = runs;
  return {
    note: `The first publish, of a week, took ${few.first.toFixed(1)} s and ${many.first.toFixed(1)} s.`,
    rows: [ratio(`one more day, ${SIZES[1]} indices / ${SIZES[0]}`, many, few, { atMost: 10 })],
  };
}

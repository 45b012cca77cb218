import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeDailyFiles } from "../data/daily-files.js";
import { requestsASecond } from "../load.js";
import { indexwright, inRepository, ratio } from "../measure.js";

const SECONDS = 3;
const COMPANIES = 300;

async function started(children, folder, script, ...args) {
  const stdio = ["ignore", "pipe", "inherit"];
  const child = spawn(process.execPath, [inRepository(script), ...args], { cwd: folder, stdio });
  children.push(child);
  return /http:\S+/.exec(await once(child.stdout, "data", { signal: AbortSignal.timeout(60_000) }))[0];
}

async function read(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${await response.text()}`);
  return response.text();
}

/** Asks for one basket after another, each for the first time, while some work lasts. */
async function whileReplaying(baskets, work) {
  let isOver = false;
  const replays = async () => {
    while (!isOver) {
      if (baskets.length === 0) throw new Error("The baskets have run out. Give fewer repeats.");
      await read(baskets.pop());
    }
  };
  return (await Promise.all([work().finally(() => (isOver = true)), replays()]))[0];
}

async function measured(url, empty, repeats) {
  const year = `${url}/api/series/SOLQIS/levels?from=2021-11-09`;
  const { levels } = JSON.parse(await read(year));
  const { indices } = JSON.parse(await read(`${url}/api/indices`));
  const baskets = levels.flatMap(({ date }) =>
    indices.map(({ id }) => `${url}/api/indices/${id}/close?date=${date}`),
  );
  const asked = baskets.length;
  const load = async (target) => ({
    rate: await requestsASecond(target, SECONDS),
    megabytes: /^process_resident_memory_bytes (\d+)/m.exec(await read(`${url}/metrics`))[1] / 1e6,
  });
  // The first round only warms up.
  const rounds = async (around) => {
    const all = [];
    for (let round = 0; round <= repeats; round++)
      all.push([await load(empty), await around(() => load(year))]);
    return all;
  };
  const alone = await rounds((work) => work());
  // The thread loads the dataset and each plugin once, which is no growth.
  for (const basket of baskets.splice(-indices.length)) await read(basket);
  const beside = await rounds((work) => whileReplaying(baskets, work));
  const phases = { "a year of levels": alone, "the same beside replays": beside };
  const rows = Object.entries(phases).flatMap(([job, [first, ...later]]) => {
    const [bare, own] = [0, 1].map(
      (at) => later.map((each) => each[at].rate).sort((a, b) => a - b)[repeats >> 1],
    );
    const [before, after] = [first, later.at(-1)].map(([, { megabytes }]) => ({ megabytes }));
    return [
      ratio(`${job} / an empty route`, { rate: own }, { rate: bare }, { of: "rate", atLeast: 0.34 }),
      ratio(`${job}: memory, last round / first`, after, before, { of: "megabytes", atMost: 1.25 }),
    ];
  });
  return {
    rows,
    note: `${levels.length} levels an answer. ${asked - baskets.length} baskets were replayed.`,
  };
}

/** A year of levels from an SQLite ledger against an empty Fastify route, alone and while baskets are replayed. */
export async function serve(folder, repeats) {
  writeDailyFiles(folder, COMPANIES, 1);
  indexwright(["publish"], folder);
  const children = [];
  try {
    const url = await started(children, folder, "apps/runner/bin/indexwright.js", "serve", "--port", "0");
    return await measured(url, await started(children, folder, "bench/empty-server.js"), repeats);
  } finally {
    const running = children.filter((child) => child.kill());
    await Promise.all(running.map((child) => once(child, "exit")));
  }
}

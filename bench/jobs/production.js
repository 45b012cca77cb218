import { closeSync, copyFileSync, cpSync, fsyncSync, openSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { LAST_DAY, writeDailyFiles } from "../data/daily-files.js";
import { indexwright, inTurn, ratio } from "../measure.js";

const TICKS = 1_000_000;
const TICKS_A_SECOND = 100_000;

/** The last day's closes and rates, over and over, each a little moved. */
function tickLines({ prices, fx }) {
  const quotes = [...prices, ...fx];
  const lines = Array.from({ length: TICKS }, (_, at) => {
    const { id, close, base, quote, spot } = quotes[at % quotes.length];
    const moved = Number(((close ?? spot) * (1 + Math.sin(at) / 100)).toPrecision(6));
    const time = new Date(Date.parse(`${LAST_DAY}T09:00Z`) + 25 * at).toISOString();
    return JSON.stringify(id ? { time, id, price: moved } : { time, base, quote, spot: moved });
  });
  return lines.join("\n");
}

/** A project that is published up to the eve of its last day, whose closes and rates have just come. */
function withHistory(folder, years) {
  const { last, deliver } = writeDailyFiles(folder, 1000, years);
  const [before, after, cache, eve] = ["before.sqlite", "after.sqlite", "cache", "eve"].map((name) =>
    join(folder, name),
  );
  const backtest = indexwright(["publish", "--ledger", before], folder);
  cpSync(cache, eve, { recursive: true });
  deliver();
  const period = years === 1 ? "1 year" : `${years} years`;
  return {
    oneMoreDay() {
      copyFileSync(before, after);
      // Or the commit would wait for the whole copy to reach the disk.
      const copy = openSync(after, "r+");
      fsyncSync(copy);
      closeSync(copy);
      rmSync(cache, { recursive: true });
      cpSync(eve, cache, { recursive: true });
      return indexwright(["publish", "--to", LAST_DAY, "--ledger", after], folder);
    },
    live() {
      const live = indexwright(["live", "--ledger", before], folder, tickLines(last));
      const job = `${period}: live, ${TICKS} ticks / ${TICKS_A_SECOND} a second`;
      return ratio(job, live, { seconds: TICKS / TICKS_A_SECOND }, { atMost: 1 });
    },
    note() {
      const [size, growth] = [statSync(before).size, statSync(after).size - statSync(before).size];
      return `${period}: the first publish took ${backtest.seconds.toFixed(1)} s and ${Math.round(size / 1e6)} MB, and a day adds ${Math.round(growth / 1e3)} kB.`;
    },
  };
}

/** Publishing one more day of the five indices, and a day of ticks, with one and with twenty years behind them. */
export function production(folder, repeats) {
  const both = [1, 20].map((years) => withHistory(join(folder, String(years)), years));
  const { short, long } = inTurn(repeats, { short: both[0].oneMoreDay, long: both[1].oneMoreDay });
  return {
    note: both.map((each) => each.note()).join("\n"),
    rows: [
      ratio("one more day, after 20 years / after 1", long, short, { atMost: 1.5 }),
      ...both.map((each) => each.live()),
    ],
  };
}

import { copyFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { LAST_DAY, writeDailyFiles } from "../data/daily-files.js";
import { firstRun, indexwright, inTurn, ratio, reading } from "../measure.js";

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

function withHistory(folder, years, repeats) {
  const { last, deliver } = writeDailyFiles(folder, 1000, years);
  const [before, after] = ["before.sqlite", "after.sqlite"].map((name) => join(folder, name));
  const backtest = indexwright(["publish", "--ledger", before], folder);
  deliver();
  const { read, checked, oneMoreDay } = inTurn(repeats, {
    read: () => reading(folder),
    checked: () => reading(folder, "--check"),
    oneMoreDay() {
      copyFileSync(before, after);
      return firstRun(["publish", "--to", LAST_DAY, "--ledger", after], folder);
    },
  });
  const live = indexwright(["live", "--ledger", before], folder, tickLines(last));
  const period = years === 1 ? "1 year" : `${years} years`;
  const [size, growth] = [statSync(before).size, statSync(after).size - statSync(before).size];
  return {
    note: `${period}: the first publish took ${backtest.seconds.toFixed(1)} s and ${Math.round(size / 1e6)} MB, and a day adds ${Math.round(growth / 1e3)} kB.`,
    rows: [
      ratio(`${period}: one more day / reading and checking`, oneMoreDay, checked, { atMost: 1.2 }),
      ratio(`${period}: one more day / reading alone`, oneMoreDay, read, {}),
      ratio(
        `${period}: live, ${TICKS} ticks / ${TICKS_A_SECOND} a second`,
        live,
        { seconds: TICKS / TICKS_A_SECOND },
        { atMost: 1 },
      ),
    ],
  };
}

/** Publishing one more day of the five indices, and a day of ticks, with one and with twenty years behind them. */
export function production(folder, repeats) {
  const results = [1, 20].map((years) => withHistory(join(folder, String(years)), years, repeats));
  return { note: results.map(({ note }) => note).join("\n"), rows: results.flatMap(({ rows }) => rows) };
}

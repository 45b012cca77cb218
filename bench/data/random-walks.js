import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatDay, parseDay, weekdays } from "../../packages/core/dist/index.js";
import { inRepository } from "../measure.js";

/** The minimal standard generator: the same numbers on every machine, and good enough for prices. */
function uniforms() {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** A project of examples/low-volatility on invented closes: one long CSV, a day after another from 2005. */
export function writeRandomWalks(folder, securities, days) {
  const next = uniforms();
  const stocks = Array.from({ length: securities }, (_, at) => ({
    id: `S${String(at).padStart(4, "0")}`,
    home: 20 + 180 * next(),
    spread: 0.03 + 0.04 * next(),
    logMove: 0,
  }));
  const data = join(folder, "data");
  mkdirSync(data, { recursive: true });
  // The exchange is invented too, and so is open on every weekday.
  const rows = stocks.map(({ id }) => `${id},XINV,USD,US\n`);
  writeFileSync(join(data, "securities.csv"), `id,exchange,currency,country\n${rows.join("")}`);
  writeFileSync(join(data, "prices.csv"), "date,id,close\n");
  for (let count = 0, day = parseDay("2005-01-03"); count < days; count++, day = weekdays.shift(day, 1)) {
    const lines = stocks.map((stock) => {
      // A slight pull towards home keeps prices sane over centuries.
      stock.logMove = 0.9995 * stock.logMove + stock.spread * (next() - 0.5);
      return `${formatDay(day)},${stock.id},${(stock.home * Math.exp(stock.logMove)).toFixed(4)}\n`;
    });
    appendFileSync(join(data, "prices.csv"), lines.join(""));
  }
  const indices = [{ plugin: inRepository("examples/low-volatility") }];
  writeFileSync(join(folder, "indexwright.json"), JSON.stringify({ invented: true, indices }));
}

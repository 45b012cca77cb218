import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { streamDemoMarket } from "../../packages/testkit/dist/index.js";
import { tableWriter } from "./tables.js";

const TO = "2025-12-30";

function writeMarket(folder, options, isWanted = () => true) {
  const append = tableWriter();
  const { parts, starts } = streamDemoMarket({ ...options, to: TO });
  const size = { securities: 0, closes: 0 };
  for (const part of parts) {
    if (!isWanted(part)) continue;
    for (const [table, rows] of Object.entries(part))
      append(join(folder, "data", `${table}.csv`), table, rows);
    size.securities += part.securities?.length ?? 0;
    size.closes += part.prices?.length ?? 0;
  }
  return { ...size, starts };
}

export function writeConfig(folder, name, indices) {
  writeFileSync(
    join(folder, `${name}.json`),
    JSON.stringify({ invented: true, out: `out/${name}`, indices }),
  );
}

/** The config of all five, from the first day that the market allows. */
export function writeFiveIndices(folder, starts) {
  const entry = (id) => ({ plugin: `@indexwright/index-${id.toLowerCase()}`, start: starts.SOLSDG });
  writeConfig(folder, "indexwright", Object.keys(starts).map(entry));
}

/** All five indices over 25 years, on an invented world market of so many companies and their spin-offs. */
export function writeWorld(folder, companies) {
  const { starts, ...size } = writeMarket(folder, { size: companies, start: "2001-06-05" });
  writeFiveIndices(folder, starts);
  return size;
}

const EUROPEAN = /^(EUR|GBp|CHF|SEK|NOK|DKK)$/;

/** The European part of an invented world market, over 20 years. */
export function writeEurope(folder, companies) {
  const isEuropean = ({ securities }) => !securities || EUROPEAN.test(securities[0].currency);
  const { starts, ...size } = writeMarket(folder, { size: companies, start: "2007-06-05" }, isEuropean);
  return { ...size, start: starts.SOLQIS };
}

import { Exchanges, formatDay, parseDay } from "@indexwright/core";
import { runIndex, smallMarket } from "@indexwright/testkit";
import plugin from "../../src/index.js";

const tokyo = new Exchanges().tradingDays("XTKS");

/** Rows of the levels table up to `to`. Each level holds from its date to the next one's, and null is a gap. */
export function series(name, levelFrom, to = "2021-08-31") {
  const dates = Object.keys(levelFrom);
  return tokyo
    .between(parseDay(dates[0]) - 1, parseDay(to))
    .map(formatDay)
    .map((date) => ({ series: name, date, level: levelFrom[dates.findLast((from) => from <= date)] }))
    .filter(({ level }) => level !== null);
}

/**
 * The underlying is at 1000 from 2021-03-31, unless it is given later levels. Spot is 100 and the forward 97.
 * April's period has 30 days, so FFX = 100 − 0.1 × the days to 04-30. While nothing else moves, the hedge's
 * impact adds up to 100/97 − 100/FFX, where 100/97 = 1.030928.
 */
export function market(jpy = {}, usd = jpy) {
  return smallMarket({ from: "2021-03-31", to: "2021-08-31" })
    .fx("USD", "JPY", 100, { forward: 97 })
    .rows("levels", series("BUYJP", { "2021-03-31": 1000, ...jpy }))
    .rows("levels", series("BUYJP-USD", { "2021-03-31": 1000, ...usd }));
}

export function run(source, setup = {}, to = "2021-05-31") {
  return runIndex({ plugin, ...setup }, source, to);
}

export function statusOn(result, date) {
  return result.records.find(({ day }) => day === parseDay(date))?.levels[0]?.status;
}

import { formatDay, parseDay, weekdays } from "@indexwright/core";
import { smallMarket } from "@indexwright/testkit";
import { checkDataset } from "../../packages/market-data/src/check.js";
import { sqliteStore } from "../../packages/ledger/test/support/databases.js";
import { ALPHA, production } from "../../packages/ledger/test/support/world.js";

export const TEN = [..."ABCDEFGHIJ"];
export const [FRIDAY, MONDAY, TUESDAY] = ["2021-03-05", "2021-03-08", "2021-03-09"];

/** Closes that go back and forth between 100 and 100.01, and are 100 on 1 and 5 March. Later ones are for the test to give. */
export function securities(data, ids, options = {}) {
  data.security(ids, { ...options, close: null });
  weekdays
    .between(parseDay("2021-01-31"), parseDay(FRIDAY))
    .reverse()
    .forEach((day, back) => {
      for (const id of ids) data.closes(id, { [formatDay(day)]: 100 + (back % 2) / 100 });
    });
  return data;
}

/** ALPHA holds these in equal parts, and is at 1000 on Friday 5 March. */
export function calm(ids = TEN) {
  const data = smallMarket({ from: "2021-02-01", to: "2021-03-31" }).fx("EUR", "USD", 1.25);
  return securities(data, ids).members("pool", ids);
}

/** One close for several securities, and other closes for some. */
export function closing(data, date, ids, close, others = {}) {
  for (const id of ids) data.closes(id, { [date]: close });
  for (const [id, own] of Object.entries(others)) data.closes(id, { [date]: own });
  return data;
}

/** Publishes the backtest, and gives what publishes on from there with the data as it then is. */
export async function evening(data, { sources = [ALPHA], from = FRIDAY, newStore = sqliteStore } = {}) {
  const store = await newStore();
  const publishAll = (options = {}) => {
    const now = production(data, sources);
    return store.ledger.publish({ ...now, findings: checkDataset(now.inputs.market) }, options);
  };
  await publishAll({ to: parseDay(from) });
  const publish = async (options) => {
    const [first] = await publishAll(options);
    return { ...first, through: formatDay(first.through), message: first.failure?.message };
  };
  return { ...store, publish, publishAll };
}

// Counts the index-days that the gates hold on a config's data: node bench/gates.js CONFIG
// Each index publishes its first day to a ledger in memory, and then all the others as new days.

import { Engine, groupBy } from "../packages/core/dist/index.js";
import { Ledger } from "../packages/ledger/dist/index.js";
import { prepareProduction, readConfig } from "../packages/project/dist/internal.js";

const host = new URL("../apps/runner", import.meta.url).pathname;
const { production } = await prepareProduction(await readConfig({ config: process.argv[2], host }));
const ledger = await Ledger.open(":memory:", { create: true });
const levels = [];
const total = { held: 0, days: 0 };
for (const { index } of production.indices) {
  const first = new Engine(index, production.inputs.market.withLevels(levels)).step(undefined).record.day;
  await ledger.publishIndex(production, index.id, { to: first });
  const { days, ungated = [], failure } = await ledger.publishIndex(production, index.id);
  if (failure) throw failure;
  levels.push(...(await (await ledger.read()).levels(index.id)));
  const held = groupBy(ungated, ({ date }) => date);
  console.log(`${index.id}: ${held.size} of ${days} days`);
  for (const [date, holds] of held)
    console.log(`  ${date} ${holds.map(({ id, gate }) => `${id} (${gate})`).join(", ")}`);
  total.held += held.size;
  total.days += days;
}
console.log(`${total.held} of ${total.days} index-days are held`);
await ledger.close();

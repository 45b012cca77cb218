import { formatDay } from "@indexwright/core";
import type { Withdrawing } from "@indexwright/project";
import { informOfHead } from "../../terminal/production.js";
import { formatTable } from "../../terminal/table.js";
import { inform, print, printJson } from "../../terminal/text.js";

export function printWithdrawing({ withdrawals, head }: Withdrawing, dryRun = false, json = false): void {
  const all = withdrawals.map(({ index, from, through, causes, levels }) => ({
    index,
    from: formatDay(from),
    through: formatDay(through),
    causes,
    levels: levels.map(({ series, day, before }) => ({ series, date: formatDay(day), level: before })),
  }));
  const rows = all.map(({ index, from, through, levels, causes }) => [
    index,
    from,
    through,
    levels.length,
    causes.join(", "),
  ]);
  if (json) printJson(all);
  else print(formatTable(["index", "withdrawn from", "through", "levels", ""], rows));
  if (dryRun) return inform("This was a dry run: nothing is recorded.");
  inform(`"indexwright export --as-of ${withdrawals[0]!.previousEntry}" gives the withdrawn days.`);
  inform('Mend the data before the next "indexwright publish", which publishes them anew.');
  informOfHead(head);
}

import { formatDay } from "@indexwright/core";
import type { Snapshot } from "../reading/snapshot.js";

/** An event, for those who may see its index. None tells more than levels. */
export interface Message {
  readonly index: string;
  readonly text: string;
}

export const eventText = (name: string, data: object): string =>
  `event: ${name}\ndata: ${JSON.stringify(data)}\n\n`;

/** The corrections and the new days since an entry. A day that is published again after its withdrawal is new. */
export function newsSince(now: Snapshot, entry: number): Promise<Message[]> {
  return now.remember(`news ${entry}`, async () => {
    const earlier = entry === 0 ? [] : await (await now.asOf(String(entry))).indices();
    const messages: Message[] = [];
    for (const index of [...(await now.indices()).map(({ id }) => id), ...(await now.withdrawnIndices())]) {
      const add = (name: string, data: object): number =>
        messages.push({ index, text: eventText(name, { index, ...data }) });
      let known = earlier.find(({ id }) => id === index)?.lastDay ?? -Infinity;
      for (const event of await now.history(index)) {
        if (event.entry <= entry || !("levels" in event)) continue;
        add("correction", { kind: event.kind, from: formatDay(event.from), entry: event.entry });
        if (event.kind === "withdrawal") known = Math.min(known, event.from - 1);
      }
      for (const { day, levels } of await now.published.records(index, known))
        add("day", {
          date: formatDay(day),
          levels: levels.map(({ series, level, status }) => ({ series, level, status })),
        });
    }
    return messages;
  });
}

import { formatDay } from "@indexwright/core";
import type { HistoryEvent } from "@indexwright/ledger";
import { z } from "zod";
import type { App, Context } from "../context.js";
import { indexNamed } from "../reading/lookup.js";
import { answer, json, pageOf } from "./answer.js";
import { ANSWERS, asOf, ofIndex, paging, responses, type ShownEvent } from "../schemas.js";

function withDates(event: HistoryEvent): ShownEvent {
  return {
    ...event,
    from: "from" in event && event.from !== undefined ? formatDay(event.from) : undefined,
    through: "through" in event ? formatDay(event.through) : undefined,
    levels:
      "levels" in event
        ? event.levels.map(({ day, ...rest }) => ({ date: formatDay(day), ...rest }))
        : undefined,
  };
}

/** Reasons and causes can name members. It lists what stays, so that what an event gains later is not given away. */
function ofLevels({
  kind,
  index,
  entry,
  previousEntry,
  recordedAt,
  from,
  through,
  levels,
}: ShownEvent): ShownEvent[] {
  return levels ? [{ kind, index, entry, previousEntry, recordedAt, from, through, levels }] : [];
}

/** Causes and revisions quote whatever rows of the shared data changed, such as the members of another index's list. */
function ofOwnIndex(event: ShownEvent): ShownEvent[] {
  return event.kind === "revision" ? [] : [{ ...event, causes: undefined }];
}

export function addHistory(app: App, { source }: Context): void {
  const schema = {
    summary: "Restatements, withdrawals, acceptances and changes of method, oldest first",
    params: ofIndex,
    querystring: z.strictObject({ asOf, ...paging }),
    response: responses(ANSWERS.history),
  };
  app.get("/api/indices/:id/history", { schema }, async (request, reply) => {
    const { grant, params, query } = request;
    const snapshot = await source.read(query.asOf);
    return answer(request, reply, snapshot, async () => {
      const events = grant.allows(params.id) ? (await snapshot.history(params.id)).map(withDates) : [];
      // An index whose days are all withdrawn has nothing but its history.
      if (events.length === 0) await indexNamed(snapshot, grant, params.id);
      const shown = grant.isUnlimited ? events : events.flatMap(grant.levelsOnly ? ofLevels : ofOwnIndex);
      const { rows, next } = pageOf(shown, request, snapshot);
      return json({ index: params.id, events: rows, next });
    });
  });
}

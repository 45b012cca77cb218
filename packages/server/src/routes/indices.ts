import { formatDay } from "@indexwright/core";
import { pluginVersions } from "@indexwright/project/internal";
import { z } from "zod";
import type { App, Context } from "../context.js";
import { within } from "../deadline.js";
import { indicesFor, withdrawnFor } from "../reading/lookup.js";
import type { ServedIndex, Snapshot } from "../reading/snapshot.js";
import { isBehind, seriesOf, stoppagesFor } from "../reading/state.js";
import type { Outlook } from "../replay/outlooks.js";
import { json, pageOf, send } from "./answer.js";
import { ANSWERS, type IndexState, paging, responses } from "../schemas.js";

/** The list does without what plugins tell, if they take longer. */
const OUTLOOK_SECONDS = 20;

async function stateOf(snapshot: Snapshot, index: ServedIndex, outlook?: Outlook): Promise<IndexState> {
  const { id, lastDay, nextDay, ended, method } = index;
  const series = await seriesOf(snapshot, index);
  return {
    id,
    name: outlook?.name,
    series: series.map((each) => ({ ...each, currency: outlook?.currencies[each.name] })),
    lastDate: formatDay(lastDay),
    nextDate: nextDay === undefined ? undefined : formatDay(nextDay),
    ended,
    behind: isBehind(index),
    versions: { ...method.versions, ...pluginVersions(method.source.manifest) },
    disclosures: method.source.manifest.disclosures,
    nextReview: outlook?.nextReview,
  };
}

export function addIndices(app: App, { source, schedules }: Context): void {
  const schema = {
    summary: "Each index with its series, last levels, versions and next review",
    querystring: z.strictObject(paging),
    response: responses(ANSWERS.indices),
  };
  app.get("/api/indices", { schema }, async (request, reply) => {
    const { grant } = request;
    const snapshot = await source.read();
    const indices = await indicesFor(snapshot, grant);
    const stoppages = await stoppagesFor(snapshot, grant);
    const asked =
      indices.length === 0 ? undefined : schedules.run("outlooks", snapshot, undefined).catch(() => []);
    const outlooks = new Map(asked && (await within(OUTLOOK_SECONDS, asked, () => [])));

    const states: IndexState[] = [];
    for (const index of indices) states.push(await stateOf(snapshot, index, outlooks.get(index.id)));
    // One that was stopped on its first day has nothing else to show.
    for (const id of stoppages.keys()) {
      if (!indices.some((each) => each.id === id))
        states.push({ id, series: [], ended: false, behind: false, versions: {}, disclosures: [] });
    }
    const { rows, next } = pageOf(states, request);
    const list = {
      entry: snapshot.entry,
      invented: indices.some(({ method }) => method.source.invented),
      levelsOnly: grant.levelsOnly,
      indices: rows.map((each) => ({ ...each, stoppage: stoppages.get(each.id) })),
      withdrawn: await withdrawnFor(snapshot, grant),
      next,
    };
    return send(request, reply, json(list));
  });
}

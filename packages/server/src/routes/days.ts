import { type Day, formatDay, parseDay } from "@indexwright/core";
import { BASKET_COLUMNS, NOTICE_COLUMNS } from "@indexwright/ledger/licensees";
import type { Explanation } from "@indexwright/project";
import type { FastifyReply, FastifyRequest } from "fastify";
import { z } from "zod";
import type { App, Context } from "../context.js";
import { Problem } from "../problem.js";
import { indexNamed, indicesFor } from "../reading/lookup.js";
import type { ServedIndex } from "../reading/snapshot.js";
import { answer, csv, json, pageOf, wantsCsv } from "./answer.js";
import { ANSWERS, asOf, format, givenDate, givenName, ofIndex, paging, responses } from "../schemas.js";

const FILES = [
  ["close", "The basket behind a day's level", BASKET_COLUMNS, ANSWERS.basket],
  ["open", "The basket at the next open", BASKET_COLUMNS, ANSWERS.basket],
  ["proforma", "The basket that a pending review would give", BASKET_COLUMNS, ANSWERS.basket],
  ["notices", "The coming changes, actions and decisions", NOTICE_COLUMNS, ANSWERS.notices],
] as const;

const date = givenDate.describe("By default the last published day.");

function onRequest({ grant }: FastifyRequest, _: FastifyReply, done: () => void): void {
  if (grant.levelsOnly) throw new Problem(403, "This token is for levels only.");
  done();
}

/** A holiday after the last published day can be asked for, but not the next calculation day. */
function dayOf({ id, lastDay, nextDay = Infinity }: ServedIndex, given: string | undefined): Day {
  const day = given === undefined ? lastDay : parseDay(given);
  if (day < nextDay) return day;
  throw new Problem(404, `${id} is not published for ${given}. Its last day is ${formatDay(lastDay)}.`);
}

export function addBaskets(app: App, { source, replays }: Context): void {
  for (const [file, summary, columns, shape] of FILES) {
    const querystring = z.strictObject({ date, asOf, format, ...paging });
    const schema = { summary, params: ofIndex, querystring, response: responses(shape, "text/csv") };
    app.get(`/api/indices/:id/${file}`, { schema, onRequest }, async (request, reply) => {
      const snapshot = await source.read(request.query.asOf);
      return answer(request, reply, snapshot, async () => {
        const found = await indexNamed(snapshot, request.grant, request.params.id);
        const [index, day] = [found.id, dayOf(found, request.query.date)];
        const files = await replays.run("baskets", snapshot, { index, day });
        if (file === "close" && files.unexplained !== undefined) throw new Problem(409, files.unexplained);
        const { disclosures } = found.method.source.manifest;
        const page = pageOf<Record<string, string | number | undefined>>(files[file], request, snapshot);
        if (wantsCsv(request)) return csv(columns, page, disclosures);
        return json({ index, date: formatDay(day), ...page, ...(disclosures.length > 0 && { disclosures }) });
      });
    });
  }
}

/** As in the history, a correction's causes can quote the data of other indices. */
function withoutCauses(explained: Explanation): Explanation {
  const { forward } = explained;
  if (!forward) return explained;
  const corrections = forward.corrections.map((each) => ({ ...each, causes: [] }));
  return { ...explained, forward: { ...forward, corrections } };
}

export function addExplain(app: App, { source, replays }: Context): void {
  const schema = {
    summary: "Why a level moved, or why a security is in or out",
    params: z.object({ id: z.string().describe("An index, or one of its series.") }),
    querystring: z.strictObject({ date, asOf, id: givenName.describe("A security.") }),
    response: responses(ANSWERS.explanation),
  };
  app.get("/api/indices/:id/explain", { schema, onRequest }, async (request, reply) => {
    const { grant, params, query } = request;
    const snapshot = await source.read(query.asOf);
    return answer(request, reply, snapshot, async () => {
      const indices = await indicesFor(snapshot, grant);
      const owner = indices.some(({ id }) => id === params.id)
        ? undefined
        : indices.find(({ method }) => method.series.includes(params.id));
      const found = owner ?? (await indexNamed(snapshot, grant, params.id));
      const series = owner ? [params.id] : found.method.series;
      const asked = { index: found.id, series, day: dayOf(found, query.date), id: query.id };
      const explained = await replays.runAfresh("explanation", snapshot, asked);
      return json({
        ...(grant.isUnlimited ? explained : withoutCauses(explained)),
        ...(found.method.source.invented && { invented: true }),
      });
    });
  });
}

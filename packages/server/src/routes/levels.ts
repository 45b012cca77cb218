import { formatDay } from "@indexwright/core";
import { z } from "zod";
import type { App, Context } from "../context.js";
import { Problem } from "../problem.js";
import { indexWithSeries } from "../reading/lookup.js";
import type { Snapshot } from "../reading/snapshot.js";
import { answer, csv, json, pageOf, wantsCsv } from "./answer.js";
import { ANSWERS, asOf, format, givenDate, type Level, paging, responses } from "../schemas.js";

function levelsOf(snapshot: Snapshot, index: string, name: string): Promise<Level[]> {
  return snapshot.remember(`levels ${name}`, async () =>
    (await snapshot.published.levels(index))
      .filter(({ series }) => series === name)
      .map(({ day, level, status }) => ({
        date: formatDay(day),
        level: String(level),
        status: status === "estimated" ? status : "ok",
      })),
  );
}

export function addLevels(app: App, { source }: Context): void {
  const schema = {
    summary: "A series' levels, oldest first, with both dates included",
    params: z.object({ name: z.string().describe("A series' name.") }),
    querystring: z.strictObject({ from: givenDate, to: givenDate, asOf, format, ...paging }),
    response: responses(ANSWERS.levels, "text/csv"),
  };
  app.get("/api/series/:name/levels", { schema }, async (request, reply) => {
    const { from = "0000", to = "9999-12-31" } = request.query;
    if (to < from) throw new Problem(400, "to is before from. Swap them.");
    const snapshot = await source.read(request.query.asOf);
    return answer(request, reply, snapshot, async () => {
      const { id, method } = await indexWithSeries(snapshot, request.grant, request.params.name);
      const { disclosures } = method.source.manifest;
      const all = await levelsOf(snapshot, id, request.params.name);
      const page = pageOf(
        all.filter(({ date }) => from <= date && date <= to),
        request,
        snapshot,
      );
      if (wantsCsv(request)) return csv(["date", "level", "status"], page, disclosures);
      return json({ levels: page.rows, next: page.next, ...(disclosures.length > 0 && { disclosures }) });
    });
  });
}

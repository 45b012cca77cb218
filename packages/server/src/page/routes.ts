import { licensed, loadAssets, SHELL } from "@indexwright/report/internal";
import { z } from "zod";
import type { App, Context } from "../context.js";
import { indexNamed } from "../reading/lookup.js";
import { answer, type Body, body, json, send } from "../routes/answer.js";
import { ofIndex } from "../schemas.js";

/** Nothing but this server's own script, styles and answers, and markup only through the page's own policy. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "connect-src 'self'",
  "img-src data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
  "trusted-types indexwright",
].join("; ");

async function filesOf(): Promise<Readonly<Record<string, Body>>> {
  const { script, styles } = await loadAssets("watch");
  return {
    "/": body("text/html", SHELL),
    "/page.js": body("text/javascript", script),
    "/page.css": body("text/css", styles),
  };
}

/** The page's files hold no data, so they need no token. Its factsheets are for the page alone, and are not promised. */
export function addPage(app: App, { source, replays }: Context): void {
  let files: ReturnType<typeof filesOf> | undefined;
  for (const path of ["/", "/page.js", "/page.css"]) {
    app.get(path, { config: { isOpen: true }, schema: { hide: true } }, async (request, reply) => {
      const file = (await (files ??= filesOf()))[path]!;
      reply.headers({ "content-security-policy": POLICY, "referrer-policy": "no-referrer" });
      return send(request, reply, file);
    });
  }

  const schema = { hide: true, params: ofIndex, querystring: z.strictObject({}) };
  app.get("/api/indices/:id/factsheet", { schema }, async (request, reply) => {
    const { grant, params } = request;
    const snapshot = await source.read();
    return answer(request, reply, snapshot, async () => {
      const { id } = await indexNamed(snapshot, grant, params.id);
      const model = await replays.run("factsheet", snapshot, id);
      // A series of the levels table is someone else's, and no token names it.
      const allows = (index?: string): boolean =>
        index === undefined ? grant.isUnlimited : grant.allows(index);
      return json(licensed(model, { levelsOnly: grant.levelsOnly, allows }));
    });
  });
}

import { z } from "zod";
import type { App, Context } from "../context.js";
import { Problem } from "../problem.js";
import { responses } from "../schemas.js";

export function addEvents(app: App, { source, streams }: Context): void {
  const schema = {
    summary: "Server-sent events: day, correction, stoppage, intraday and reset",
    description: "With the header Last-Event-ID, the days and corrections since that entry come first.",
    querystring: z.strictObject({}),
    response: responses(undefined, "text/event-stream"),
  };
  app.get("/api/events", { schema, exposeHeadRoute: false }, async (request, reply) => {
    const last = String(request.headers["last-event-id"] ?? "");
    if (!/^\d{0,15}$/.test(last)) throw new Problem(400, "Last-Event-ID is not an entry's number.");
    const { entry } = await source.read();
    const events = streams.open(request.grant, last === "" ? entry : Number(last));
    // The client may have gone while the ledger was read.
    if (request.raw.socket.destroyed) events.destroy();
    const headers = { "content-type": "text/event-stream", "x-accel-buffering": "no", connection: "close" };
    return reply.headers(headers).send(events);
  });
}

import { IndexwrightError } from "@indexwright/core";
import { archiveConfig, readSettings, siteOf } from "@indexwright/project/internal";
import Fastify from "fastify";
import { serializerCompiler, validatorCompiler, type ZodTypeProvider } from "fastify-type-provider-zod";
import { type Access, addGuard, isLoopback } from "./access/guard.js";
import { readTokens } from "./access/tokens.js";
import type { App, Context } from "./context.js";
import { Streams } from "./events/streams.js";
import { followTicks } from "./events/ticks.js";
import { LIMITS } from "./limits.js";
import { LOOPBACK, type ServeOptions } from "./options.js";
import { addPage } from "./page/routes.js";
import { Problem, problemOf } from "./problem.js";
import { Source } from "./reading/source.js";
import { Lane } from "./replay/lane.js";
import { addBaskets, addExplain } from "./routes/days.js";
import { addEvents } from "./routes/events.js";
import { addHealth } from "./routes/health.js";
import { addHistory } from "./routes/history.js";
import { addIndices } from "./routes/indices.js";
import { addLevels } from "./routes/levels.js";
import { addOpenApi } from "./routes/openapi.js";
import { addRefusals, refuse } from "./routes/refusals.js";

const ROUTES = [addHealth, addIndices, addLevels, addBaskets, addExplain, addHistory, addEvents, addPage];

async function accessOf({ address = LOOPBACK, tokens, rate }: ServeOptions): Promise<Access> {
  const isOnLoopback = isLoopback(address);
  if (tokens !== undefined)
    return { isOnLoopback, tokens: await readTokens(tokens), rate: rate ?? LIMITS.requestsAMinute };
  if (isOnLoopback) return { isOnLoopback, rate };
  const problem = `"${address}" is not a loopback address, so other machines could read the ledger.`;
  throw new IndexwrightError("config", problem, "Name a token file with --tokens, or leave out --host.");
}

function bareApp(): App {
  return Fastify({
    routerOptions: { maxParamLength: 16 * LIMITS.urlCharacters },
    requestTimeout: 30_000,
    // Fastify's own answer is not problem+json.
    return503OnClosing: false,
    frameworkErrors: (_, request, reply) =>
      void refuse(request, reply, new Problem(400, "The URL is not valid.")),
  })
    .setValidatorCompiler(validatorCompiler)
    .setSerializerCompiler(serializerCompiler)
    .withTypeProvider<ZodTypeProvider>();
}

/** The server, before it listens. Closing it ends its threads and its connection. */
export async function createApp(config: string | undefined, options: ServeOptions): Promise<App> {
  const { ledger, host, storedCode, ticks, onWarning } = options;
  const access = await accessOf(options);
  const source = new Source(siteOf(await archiveConfig(config, options, readSettings), options));
  await source.start();
  const origin = { config, ledger, host, storedCode };
  const [replays, schedules, lane] = [
    new Lane(origin),
    new Lane(origin),
    new Lane(origin, { holdsState: true }),
  ];
  const context: Context = { source, replays, schedules, streams: new Streams(source) };

  const app = bareApp();
  addGuard(app, access);
  addRefusals(app, onWarning);
  await addOpenApi(app, access);
  for (const add of ROUTES) add(app, context);

  const stopping = new AbortController();
  app.addHook("onListen", (done) => {
    const { signal } = stopping;
    if (ticks) {
      followTicks(context, { ticks, lane, signal, onWarning }).catch((error: unknown) => {
        const { message, particulars } = problemOf(error);
        if (!signal.aborted) onWarning?.(`Intraday levels have stopped. ${particulars.inside ?? message}`);
      });
    }
    done();
  });
  app.addHook("preClose", (done) => {
    stopping.abort();
    context.streams.close();
    done();
  });
  app.addHook("onClose", async () => {
    await Promise.all([replays, schedules, lane, source].map((each) => each.close()));
  });
  return app;
}

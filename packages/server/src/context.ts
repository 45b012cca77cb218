import type { IncomingMessage, Server, ServerResponse } from "node:http";
import type { FastifyBaseLogger, FastifyInstance } from "fastify";
import type { ZodTypeProvider } from "fastify-type-provider-zod";
import type { Streams } from "./events/streams.js";
import type { Source } from "./reading/source.js";
import type { Lane } from "./replay/lane.js";

export type App = FastifyInstance<
  Server,
  IncomingMessage,
  ServerResponse,
  FastifyBaseLogger,
  ZodTypeProvider
>;

/** What the routes share. */
export interface Context {
  readonly source: Source;
  readonly replays: Lane;
  /** Apart from the replays, so that the list of indices never queues behind them. */
  readonly schedules: Lane;
  readonly streams: Streams;
}

import swagger from "@fastify/swagger";
import { jsonSchemaTransform } from "fastify-type-provider-zod";
import type { Access } from "../access/guard.js";
import type { App } from "../context.js";
import { LIMITS } from "../limits.js";
import { type Body, json, send } from "./answer.js";

function descriptionOf({ rate }: Access): string {
  const { waitingReplays, streams, streamsOfToken, pageRows, answerBytes, urlCharacters, requestBytes } =
    LIMITS;
  const ofRate = rate === undefined ? "" : `${rate} requests a minute for a client, `;
  return [
    "A ledger of published index levels, read-only.",
    `Limits answered with 429: ${ofRate}${waitingReplays} waiting replays, ${streams} streams of events and ${streamsOfToken} for a token.`,
    `Limits answered with 413: ${pageRows} rows of a page, ${answerBytes >> 20} MB of an answer, ${urlCharacters} characters of a URL and ${requestBytes} bytes of a request's body.`,
  ].join("\n\n");
}

/** It describes the routes that are added after it. */
export async function addOpenApi(app: App, access: Access): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: "3.1.0",
      info: { title: "Indexwright", version: "1", description: descriptionOf(access) },
      components: { securitySchemes: { token: { type: "http", scheme: "bearer" } } },
      security: access.tokens ? [{ token: [] }] : [],
    },
    transform: jsonSchemaTransform,
  });
  let document: Body | undefined;
  app.get("/openapi.json", { schema: { hide: true }, config: { isOpen: true } }, (request, reply) =>
    send(request, reply, (document ??= json(app.swagger()))),
  );
}

import { isIPv4 } from "node:net";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { LRUCache } from "lru-cache";
import { LIMITS } from "../limits.js";
import { Problem, retryAfter } from "../problem.js";
import { EVERYTHING, type Grant, NOTHING, type Tokens } from "./tokens.js";

declare module "fastify" {
  interface FastifyRequest {
    grant: Grant;
  }
  interface FastifyContextConfig {
    /** Set on a route that holds no data, and so needs no token. */
    isOpen?: boolean;
  }
}

export interface Access {
  readonly isOnLoopback: boolean;
  readonly tokens?: Tokens;
  /** Requests a minute for each client. */
  readonly rate?: number;
}

const CLIENTS_COUNTED = 10_000;

export function isLoopback(name: string): boolean {
  return /^(localhost|::1|\[::1\])$/i.test(name) || (isIPv4(name) && name.startsWith("127."));
}

/** A web page can point a name of its own at loopback, and would then be let read the answers. */
function checkHost({ headers }: FastifyRequest): void {
  if (isLoopback((headers.host ?? "").replace(/:\d+$/, ""))) return;
  throw new Problem(403, "The Host header must name localhost or a loopback address.");
}

function checkShape({ method, url, headers }: FastifyRequest): void {
  if (url.length > LIMITS.urlCharacters)
    throw new Problem(413, `A URL may have ${LIMITS.urlCharacters} characters.`);
  if (Number(headers["content-length"]) > LIMITS.requestBytes || headers["transfer-encoding"]) {
    const detail = `A request needs no body, and may have ${LIMITS.requestBytes} bytes of one.`;
    throw new Problem(413, detail, { headers: { connection: "close" } });
  }
  if (method !== "GET" && method !== "HEAD")
    throw new Problem(405, "The API is read-only.", { headers: { allow: "GET, HEAD" } });
}

/** Counts each client's requests in the minute since its first. */
function limiter(rate: number): (client: string, reply: FastifyReply) => void {
  const minutes = new LRUCache<string, { ends: number; count: number }>({ max: CLIENTS_COUNTED });
  return (client, reply) => {
    const now = Date.now();
    let minute = minutes.get(client);
    if (!minute || minute.ends <= now) minutes.set(client, (minute = { ends: now + 60_000, count: 0 }));
    const [left, seconds] = [rate - ++minute.count, Math.ceil((minute.ends - now) / 1000)];
    reply.headers({
      "ratelimit-limit": rate,
      "ratelimit-remaining": Math.max(left, 0),
      "ratelimit-reset": seconds,
    });
    if (left < 0) throw new Problem(429, `A client may make ${rate} requests a minute.`, retryAfter(seconds));
  };
}

/** Lets a request through with its grant, or refuses it. */
export function addGuard(app: FastifyInstance, { isOnLoopback, tokens, rate }: Access): void {
  const count = rate === undefined ? undefined : limiter(rate);
  app.decorateRequest("grant");
  app.addHook("onRequest", (request, reply, done) => {
    request.grant = NOTHING;
    reply.headers({
      "x-content-type-options": "nosniff",
      "content-security-policy": "default-src 'none'",
      "cache-control": "private, no-cache",
    });
    if (isOnLoopback) checkHost(request);
    const token = tokens && /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? "")?.[1];
    const grant = tokens ? tokens(token ?? "") : EVERYTHING;
    count?.(grant?.name || request.ip, reply);
    checkShape(request);
    if (!grant && !request.routeOptions.config.isOpen) {
      const detail = token ? "The token is not known." : 'Send a token, as "Authorization: Bearer TOKEN".';
      throw new Problem(401, detail, { headers: { "www-authenticate": "Bearer" } });
    }
    request.grant = grant ?? NOTHING;
    done();
  });
}

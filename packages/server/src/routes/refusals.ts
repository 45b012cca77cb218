import { STATUS_CODES } from "node:http";
import { nearest } from "@indexwright/core/host";
import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";
import type { z } from "zod";
import type { App } from "../context.js";
import { Problem, problemOf, unknownName } from "../problem.js";

export function refuse(request: FastifyRequest, reply: FastifyReply, problem: Problem): FastifyReply {
  const { status, message, particulars } = problem;
  const { nearest, inside, headers = {} } = particulars;
  const detail = inside !== undefined && request.grant.isUnlimited ? `${message} ${inside}` : message;
  const body = JSON.stringify({ title: STATUS_CODES[status], status, detail, nearest });
  return reply.code(status).headers(headers).type("application/problem+json").send(Buffer.from(body));
}

/** A mistyped parameter is refused, as `asof` would otherwise give today's levels for those of the past. */
function badParameter({ routeOptions, query }: FastifyRequest, { validation = [] }: FastifyError): Problem {
  const known = Object.keys((routeOptions.schema?.querystring as z.ZodObject).shape);
  const unknown = Object.keys(query as object).find((name) => !known.includes(name));
  if (unknown !== undefined) return unknownName("parameter", unknown, known, 400);
  const faults = validation.map(({ instancePath, message }) => `${instancePath.slice(1)}: ${message}`);
  return new Problem(400, faults.join(" "));
}

/** Answers every failure as problem+json. Nothing of a request is ever logged. */
export function addRefusals(app: App, onWarning?: (message: string) => void): void {
  const paths: string[] = [];
  app.addHook("onRoute", ({ url }) => void paths.push(url));
  app.setNotFoundHandler((request, reply) => {
    const path = request.url.split("?")[0]!;
    const named = paths.map((each) => each.replace(/:\w+/, (name) => path.split("/")[3] || name));
    const detail = `There is no route ${path}. /openapi.json lists them.`;
    return refuse(request, reply, new Problem(404, detail, { nearest: nearest(path, named) }));
  });

  let lastTold: string | undefined;
  app.setErrorHandler((error: FastifyError, request, reply) => {
    const problem = error.validation ? badParameter(request, error) : problemOf(error);
    const { inside } = problem.particulars;
    // The source tells of a ledger that is away.
    if (inside !== undefined && inside !== lastTold && problem.status !== 503)
      onWarning?.((lastTold = inside));
    return refuse(request, reply, problem);
  });
}

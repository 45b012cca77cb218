import { createHash } from "node:crypto";
import { type CsvCell, csvText } from "@indexwright/core/host";
import type { FastifyReply, FastifyRequest } from "fastify";
import { LIMITS } from "../limits.js";
import { Problem } from "../problem.js";
import type { Snapshot } from "../reading/snapshot.js";

/** An answer, ready to be sent any number of times. */
export interface Body {
  readonly bytes: Buffer;
  readonly headers: Readonly<Record<string, string>> & { readonly etag: string };
}

export interface Page<Row> {
  readonly rows: Row[];
  readonly next: string | null;
}

export function body(type: string, text: string, next?: string | null): Body {
  const size = Buffer.byteLength(text);
  if (size > LIMITS.answerBytes)
    throw new Problem(413, `An answer may have ${LIMITS.answerBytes >> 20} MB. Ask for less.`);
  // A small buffer from the shared pool would keep all of that pool's slab in the cache.
  const bytes = Buffer.alloc(size, text);
  const etag = `"${createHash("sha256").update(bytes).digest("base64url").slice(0, 27)}"`;
  const headers = { "content-type": `${type}; charset=utf-8`, etag, vary: "accept" };
  return { bytes, headers: next ? { ...headers, link: `<${next}>; rel="next"` } : headers };
}

export function json(value: object): Body {
  return body("application/json", JSON.stringify(value), (value as Partial<Page<unknown>>).next);
}

/** An index's disclosures go with its figures, as in the files of `export`. */
export function csv(
  columns: readonly string[],
  { rows, next }: Page<Readonly<Record<string, CsvCell>>>,
  disclosures: readonly string[],
): Body {
  const disclosure = disclosures.length > 0 ? [disclosures.join(" ")] : [];
  const cells = rows.map((row) => [...columns.map((column) => row[column]), ...disclosure]);
  return body("text/csv", csvText([...columns, ...disclosure.map(() => "disclosure")], cells), next);
}

export function wantsCsv({ query, headers: { accept } }: FastifyRequest): boolean {
  const { format } = query as { format?: string };
  if (format !== undefined || !accept?.includes("text/csv")) return format === "csv";
  const quality = (type: string): number => {
    const range = accept.split(",").find((each) => each.trim().startsWith(type));
    return range === undefined ? 0 : Number(/;\s*q=([\d.]+)/.exec(range)?.[1] ?? 1);
  };
  return quality("text/csv") > quality("application/json");
}

/** With a snapshot, the next page is read as of its entry, so that a correction cannot come between two pages. */
export function pageOf<Row>(all: readonly Row[], request: FastifyRequest, snapshot?: Snapshot): Page<Row> {
  const query = request.query as Record<string, string>;
  const [offset, limit] = [Number(query.offset ?? 0), Number(query.limit ?? LIMITS.pageRows)];
  if (limit > LIMITS.pageRows)
    throw new Problem(413, `A page may have ${LIMITS.pageRows} rows. Lower the limit.`);
  const rows = all.slice(offset, offset + limit);
  if (offset + limit >= all.length) return { rows, next: null };
  const following = new URLSearchParams({
    ...query,
    offset: String(offset + limit),
    ...(snapshot && { asOf: String(snapshot.entry) }),
    ...(wantsCsv(request) && { format: "csv" }),
  });
  return { rows, next: `${request.url.split("?")[0]}?${following.toString()}` };
}

export function send(request: FastifyRequest, reply: FastifyReply, { bytes, headers }: Body): FastifyReply {
  const known = request.headers["if-none-match"];
  if (known === "*" || known?.includes(headers.etag))
    return reply.code(304).header("etag", headers.etag).send();
  return reply.headers(headers).send(bytes);
}

/** Sends what is made once for each state of the ledger, grant and URL. */
export async function answer(
  request: FastifyRequest,
  reply: FastifyReply,
  snapshot: Snapshot,
  make: () => Promise<Body>,
): Promise<FastifyReply> {
  const key = `answer ${request.grant.name} ${wantsCsv(request)} ${request.url}`;
  return send(request, reply, await snapshot.remember(key, make));
}

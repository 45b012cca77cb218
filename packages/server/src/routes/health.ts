import type { Grant } from "../access/tokens.js";
import type { App, Context } from "../context.js";
import { indicesFor } from "../reading/lookup.js";
import type { Snapshot } from "../reading/snapshot.js";
import { isBehind, seriesOf, stoppagesFor } from "../reading/state.js";
import { json, send } from "./answer.js";
import { ANSWERS, responses } from "../schemas.js";

type Sample = readonly [value: number, labels?: Readonly<Record<string, string>>];

/** In Prometheus's text format. */
function metric(name: string, help: string, samples: readonly Sample[]): string {
  const quoted = (text: string): string => `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
  const lines = samples.map(([value, labels]) => {
    const pairs = Object.entries(labels ?? {}).map(([label, text]) => `${label}=${quoted(text)}`);
    return `${name}${labels ? `{${pairs.join(",")}}` : ""} ${value}\n`;
  });
  return `# HELP ${name} ${help}\n# TYPE ${name} ${name.endsWith("_total") ? "counter" : "gauge"}\n${lines.join("")}`;
}

async function ofIndices(snapshot: Snapshot, grant: Grant): Promise<string[]> {
  const indices = await indicesFor(snapshot, grant);
  const ages: Sample[] = [];
  for (const index of indices) {
    const times = (await seriesOf(snapshot, index)).flatMap(({ date }) => (date ? [Date.parse(date)] : []));
    if (times.length > 0)
      ages.push([Math.floor((Date.now() - Math.max(...times)) / 1000), { index: index.id }]);
  }
  const behind = indices.map((each): Sample => [Number(isBehind(each)), { index: each.id }]);
  const stopped = [...(await stoppagesFor(snapshot, grant))].map(([index, { status }]): Sample => [
    1,
    { index, status },
  ]);
  return [
    metric("indexwright_last_level_age_seconds", "Since the start of the last level's day, in UTC.", ages),
    metric("indexwright_index_behind", "1 if the next calculation day is over, in UTC.", behind),
    metric("indexwright_index_stopped", "1 while an index is held, refused or waiting.", stopped),
  ];
}

export function addHealth(app: App, { source, replays, streams }: Context): void {
  const answered = new Map<number, number>();
  app.addHook("onResponse", (_, { statusCode }, done) => {
    answered.set(statusCode, (answered.get(statusCode) ?? 0) + 1);
    done();
  });
  const ofServer = (): string[] => [
    metric(
      "indexwright_requests_total",
      "Requests answered.",
      [...answered].map(([status, count]) => [count, { status: String(status) }]),
    ),
    metric("indexwright_replays_waiting", "Replays that run or wait.", [[replays.waiting]]),
    metric("indexwright_event_streams", "Clients that listen for events.", [[streams.count]]),
    metric("process_resident_memory_bytes", "Resident memory, with all threads.", [
      [process.memoryUsage.rss()],
    ]),
  ];

  const health = {
    summary: "Whether the ledger can be read",
    security: [],
    response: responses(ANSWERS.health),
  };
  app.get("/healthz", { schema: health, config: { isOpen: true } }, async (request, reply) => {
    await source.read();
    return send(request, reply, json({ status: "ok" }));
  });

  const schema = { summary: "For Prometheus", response: responses(undefined, "text/plain") };
  app.get("/metrics", { schema }, async ({ grant }, reply) => {
    // A scrape that failed would say nothing of why.
    const read = await source
      .read()
      .then((now) => ofIndices(now, grant))
      .catch(() => undefined);
    const up = metric("indexwright_ledger_up", "1 if the ledger can be read.", [[read ? 1 : 0]]);
    const text = [up, ...(read ?? []), ...(grant.isUnlimited ? ofServer() : [])].join("");
    return reply.type("text/plain; version=0.0.4; charset=utf-8").send(text);
  });
}

import { join } from "node:path";
import { onTestFinished } from "vitest";
import { market, projectWith } from "../../apps/runner/test/production/project.js";
import { write } from "../../apps/runner/test/support/files.js";
// Threads are started from the built files.
import { openProject } from "../../packages/project/dist/index.js";
import { createApp } from "../../packages/server/dist/app.js";

export const WHO = { reason: "A wrong close", author: "Index Committee" };

/** ALPHA = 5 × A + 10 × C × EUR/USD, so 1000 until A goes from 100 to 110 on 3 March, and to 120 on the 8th. */
export const rising = () =>
  market().flat("A", 110, { from: "2021-03-03" }).flat("A", 120, { from: "2021-03-08" });

/** A server that does not listen, on a project that is published up to `to`, or with null not at all. */
export async function served({ data = rising(), config = {}, to = "2021-03-05", tokens, ...options } = {}) {
  const folder = projectWith(data, config);
  const project = await openProject(folder, { ledger: options.ledger });
  if (to) await project.publish({ to });
  if (tokens) write(folder, { "tokens.json": JSON.stringify({ tokens }) });
  const warnings: string[] = [];
  const app = await createApp(folder, {
    tokens: tokens && join(folder, "tokens.json"),
    onWarning: (message) => warnings.push(message),
    ...options,
  });
  onTestFinished(() => app.close());
  const get = (url: string, headers = {}) => app.inject({ url, headers });
  const read = async (url: string, headers = {}) => (await get(url, headers)).json();
  return { app, get, read, project, folder, warnings };
}

/** Collects a stream's events, as `[name, data]`. */
export async function listen(app, headers = {}) {
  const response = await app.inject({ url: "/api/events", headers, payloadAsStream: true });
  const heard = { events: [], id: undefined };
  let rest = "";
  response.stream().on("data", (chunk) => {
    const blocks = (rest + chunk).split("\n\n");
    rest = blocks.pop();
    for (const block of blocks) {
      const [, name, data] = /^event: (.*)\ndata: (.*)$/.exec(block) ?? [];
      if (name) heard.events.push([name, JSON.parse(data)]);
      heard.id = /^id: (.*)$/m.exec(block)?.[1] ?? heard.id;
    }
  });
  return heard;
}

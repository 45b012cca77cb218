import { PassThrough } from "node:stream";
import { expect, test, vi } from "vitest";
import { EVERYTHING } from "../../packages/server/src/access/tokens.js";
import { Stream } from "../../packages/server/src/events/stream.js";
import { listen, served, WHO } from "./support.js";

const soon = (check: () => void) => vi.waitFor(check, 30_000);
const ofAlpha = ({ events }) =>
  events
    .filter(([, { index }]) => index === "ALPHA")
    .map(([name, { date, kind }]) => `${name} ${date ?? kind}`);

test("each new day is an event, and a client that comes back gets what it missed", async () => {
  const { app, project, read } = await served();
  const { entry } = await read("/api/indices");
  const heard = await listen(app);
  await project.publish({ to: "2021-03-09" });
  await soon(() => expect(heard.events).toHaveLength(4));
  expect(ofAlpha(heard)).toEqual(["day 2021-03-08", "day 2021-03-09"]);
  // 2 × (5 × 120 + 500)
  expect(heard.events.at(-1)[1].levels).toEqual([{ series: "TWICE", level: "2200.00", status: "ok" }]);

  await project.withdraw({ from: "2021-03-05", ...WHO });
  await project.publish({ to: "2021-03-05" });
  const back = await listen(app, { "last-event-id": String(entry) });
  await soon(() => expect(ofAlpha(back)).toEqual(["correction withdrawal", "day 2021-03-05"]));
  const ahead = await listen(app, { "last-event-id": "9999" });
  await soon(() => expect(ahead).toEqual({ events: [["reset", {}]], id: back.id }));
});

test("ticks become levels, and a price outlasts the publication of another index", async () => {
  const ticks = new PassThrough({ objectMode: true });
  const config = { indices: [{ plugin: "./alpha.mjs" }, { plugin: "./alpha.mjs", id: "BETA" }] };
  const { app, project, warnings } = await served({ config, ticks });
  await app.listen({ host: "127.0.0.1", port: 0 });
  const heard = await listen(app);
  const levels = () =>
    heard.events
      .filter(([name, { series }]) => name === "intraday" && series === "ALPHA")
      .map(([, { level }]) => level);
  const tick = (clock: string, id: string, price: number) =>
    JSON.stringify({ time: `2021-03-08T${clock}Z`, id, price });

  ticks.write([tick("10:00", "A", 130), "nonsense"]);
  // 5 × 130 + 10 × 40 × 1.25
  await soon(() => expect(levels()).toEqual(["1150.00"]));
  expect(warnings).toEqual(["line 2 is skipped: It is not JSON."]);
  await project.withdraw({ from: "2021-03-05", index: "BETA", ...WHO });
  ticks.write([tick("10:01", "C", 44)]);
  // 5 × 130 + 10 × 44 × 1.25
  await soon(() => expect(levels()).toEqual(["1150.00", "1200.00"]));
});

test("a client that reads nothing is cut off", () => {
  const stream = new Stream(new PassThrough(), EVERYTHING, 0);
  for (let count = 0; count < 2000; count++) stream.write("x".repeat(1024));
  expect(stream.output.destroyed).toBe(true);
});

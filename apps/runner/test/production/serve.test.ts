import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { refusal, start, succeed } from "../support/command.js";
import { longProject } from "./project.js";

test("serve shows whole days while another process publishes, takes ticks, and stops on SIGTERM", async () => {
  const cwd = longProject();
  succeed(["publish", "--to", "2021-03-05"], { cwd });
  const server = start(["serve", "--port", "0"], { cwd });
  onTestFinished(() => void server.kill("SIGKILL"));
  const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(await once(server.stdout, "data"));
  expect(refusal(2, ["serve", "--port", new URL(url).port], { cwd })).toContain("in use");

  const events = (await fetch(`${url}/api/events`)).body.pipeThrough(new TextDecoderStream()).getReader();
  server.stdin.write('{"time":"2021-03-08T10:00Z","id":"A","price":102}\n');
  // 5 × 102 + 500
  for (let text = ""; !text.includes('"series":"ALPHA","level":"1010.00"');)
    text += (await events.read()).value;

  const publisher = start(["publish"], { cwd });
  let last;
  for (let isOver = false; !isOver; await setTimeout(20)) {
    isOver = publisher.exitCode !== null;
    [last] = (await (await fetch(`${url}/api/indices`)).json()).indices;
    expect(last.series.map(({ date }) => date)).toEqual([last.lastDate, last.lastDate]);
  }
  expect([publisher.exitCode, last.lastDate]).toEqual([0, "2025-12-30"]);

  const exit = once(server, "exit");
  server.kill("SIGTERM");
  while (!(await events.read()).done);
  expect(await exit).toEqual([0, null]);
});

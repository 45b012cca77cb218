import { expect, onTestFinished, test } from "vitest";
import { follow } from "../src/browser/watch/follow.js";

test("an intraday level lasts until its series' next close, a correction or a break in the stream", () => {
  const [ticks, stop] = [new Map(), new AbortController()];
  onTestFinished(() => stop.abort());
  let hear;
  const client = { listen: (_signal, onEvent) => new Promise(() => (hear = onEvent)) };
  const ignore = () => undefined;
  follow(client, stop.signal, ticks, ignore, ignore);
  const keptAfter = (event: string, data?: object) => {
    for (const series of ["A", "B"]) hear("intraday", { time: "2021-03-08T10:00Z", series, level: "1.00" });
    hear(event, data);
    return [...ticks.keys()].sort();
  };
  expect(keptAfter("stoppage", { index: "A" })).toEqual(["A", "B"]);
  expect(keptAfter("day", { levels: [{ series: "A" }] })).toEqual(["B"]);
  for (const event of ["correction", "reset", "open"]) expect(keptAfter(event, {})).toEqual([]);
});

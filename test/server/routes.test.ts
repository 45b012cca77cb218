import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { levelsBehind, writeData } from "../../apps/runner/test/production/project.js";
import { read as readFile, write } from "../../apps/runner/test/support/files.js";
import { ANSWERS } from "../../packages/server/src/schemas.js";
import { rising, served, WHO } from "./support.js";

const LEVELS = "/api/series/ALPHA/levels";

test("levels come as decimal text, by period, page and format", async () => {
  const { get, read } = await served();
  // 5 × 100 + 500, then 5 × 110 + 500
  expect(await read(`${LEVELS}?from=2021-03-02&to=2021-03-03`)).toEqual({
    levels: [
      { date: "2021-03-02", level: "1000.00", status: "ok" },
      { date: "2021-03-03", level: "1050.00", status: "ok" },
    ],
    next: null,
  });
  expect((await read(`${LEVELS}?asOf=2999-01-01T00:00:00+01:00`)).levels).toHaveLength(5);
  const text = "date,level,status\n2021-03-05,1050.00,ok\n";
  expect((await get(`${LEVELS}?from=2021-03-05&format=csv`)).body).toBe(text);
  expect((await get(`${LEVELS}?from=2021-03-05`, { accept: "text/csv" })).body).toBe(text);
  expect(
    (await read(`${LEVELS}?from=2021-03-05`, { accept: "text/csv;q=0.5, application/json" })).levels,
  ).toHaveLength(1);
  expect((await get(`${LEVELS}?limit=4`, { accept: "text/csv" })).headers.link).toMatch(
    /offset=4.*format=csv>; rel="next"/,
  );
});

test("another's publish, restatement and withdrawal show at once, and not between two pages", async () => {
  const { get, read, project, folder } = await served();
  const last = async (query = "") => (await read(LEVELS + query)).levels.at(-1);
  const { etag } = (await get(LEVELS)).headers;
  expect((await get(LEVELS, { "if-none-match": etag })).statusCode).toBe(304);

  await project.publish({ to: "2021-03-08" });
  const { entry } = await read("/api/indices");
  expect((await get(LEVELS, { "if-none-match": etag })).statusCode).toBe(200);
  expect(await last()).toMatchObject({ date: "2021-03-08", level: "1100.00" });
  const first = await read(`${LEVELS}?limit=5`);

  writeData(folder, rising().closes("A", { "2021-03-08": 122 }));
  await project.restate(WHO);
  expect((await last()).level).toBe("1110.00");
  expect((await last(`?asOf=${entry}`)).level).toBe("1100.00");
  expect(await read(first.next)).toMatchObject({ levels: [{ level: "1100.00" }], next: null });
  expect(levelsBehind((await read("/api/indices/ALPHA/close")).rows).ALPHA).toBe("1110.00");
  expect(levelsBehind((await read(`/api/indices/ALPHA/close?asOf=${entry}`)).rows).ALPHA).toBe("1100.00");

  await project.withdraw({ from: "2021-03-05", ...WHO });
  expect((await last()).date).toBe("2021-03-04");
  const { events } = ANSWERS.history.parse(await read("/api/indices/ALPHA/history"));
  expect(events).toMatchObject([
    { kind: "restatement", from: "2021-03-08", ...WHO },
    { kind: "withdrawal", from: "2021-03-05", through: "2021-03-08" },
  ]);
  expect(events[0].levels).toContainEqual({
    series: "ALPHA",
    date: "2021-03-08",
    before: "1100.00",
    after: "1110.00",
  });

  await project.withdraw({ from: "2021-03-01", ...WHO });
  expect(await read("/api/indices")).toMatchObject({ indices: [], withdrawn: ["ALPHA", "TWICE"] });
  for (const url of ["/api/series/ALPHA-EUR/levels", "/api/indices/ALPHA/close"])
    expect(await read(url)).toMatchObject({
      status: 404,
      detail: expect.stringContaining("ALPHA are withdrawn"),
    });
  expect((await read("/api/indices/ALPHA/history")).events).toHaveLength(3);
});

test("the list has each index's state, and what is held and why", async () => {
  const data = rising().closes("A", { "2021-03-16": 60 });
  const { read, get, project } = await served({ data, config: { gates: true }, to: "2021-03-15" });
  await project.publish();
  const { indices } = ANSWERS.indices.parse(await read("/api/indices"));
  expect(indices).toMatchObject([
    {
      id: "ALPHA",
      name: "An invented basket",
      series: [{ name: "ALPHA", currency: "USD", level: "1100.00", previous: { date: "2021-03-12" } }, {}],
      lastDate: "2021-03-15",
      nextDate: "2021-03-16",
      behind: true,
      versions: { "@indexwright/core": expect.any(String) },
      // March's third Friday, and five weekdays before
      nextReview: { selectionDate: "2021-03-12", adjustmentDate: "2021-03-19" },
      stoppage: { status: "held", holds: [{ id: "A", before: 120, after: 60 }] },
    },
    { id: "TWICE", stoppage: { status: "waiting" } },
  ]);
  expect(indices[1].nextReview).toBeUndefined();

  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.parse("2021-03-16T12:00Z"));
  const [evening, { body }] = [await read("/api/indices"), await get("/metrics")];
  clock.mockRestore();
  expect(evening.indices[0].behind).toBe(false);
  // 36 hours
  expect(body).toContain('indexwright_last_level_age_seconds{index="ALPHA"} 129600\n');
  expect(body).toContain('indexwright_index_stopped{index="ALPHA",status="held"} 1\n');
});

test("baskets and explanations are those of export and explain, without the data folder", async () => {
  const { get, read, project, folder } = await served({ to: "2021-03-24" });
  const { out } = await project.export({ date: "2021-03-15" });
  const questions = [
    ...["01", "03", "12", "13", "19", "22", "24"].map((day) => ({
      index: "ALPHA",
      date: `2021-03-${day}`,
      id: "A",
    })),
    { index: "ALPHA-EUR", date: "2021-03-08" },
    { index: "TWICE", date: "2021-03-08" },
  ];
  const explained = [];
  for (const each of questions) explained.push(JSON.parse(JSON.stringify(await project.explain(each))));
  rmSync(join(folder, "data"), { recursive: true });

  for (const file of ["close", "open", "proforma", "notices"]) {
    const url = `/api/indices/ALPHA/${file}?date=2021-03-15`;
    expect((await get(`${url}&format=csv`)).body).toBe(readFile(out, `${file}.csv`));
    expect(ANSWERS[file === "notices" ? file : "basket"].parse(await read(url)).rows).not.toEqual([]);
  }
  expect((await get("/api/indices/ALPHA/close?format=csv")).body).toContain(",'=A & Sons,");
  for (const [at, { index, ...query }] of questions.entries())
    expect(await read(`/api/indices/${index}/explain?${new URLSearchParams(query)}`)).toEqual(explained[at]);
});

test("a day that a forward correction leaves is explained as published, and the next as the command does", async () => {
  const { read, project, folder } = await served();
  writeData(folder, rising().closes("A", { "2021-03-05": 112 }));
  await project.restate({ ...WHO, forward: true });
  await project.publish({ to: "2021-03-08" });
  const explain = (date: string) => read(`/api/indices/ALPHA/explain?date=${date}`);
  const { series, forward } = await explain("2021-03-05");
  // 5 × 110 + 500, and 5 × 112 + 500
  expect(series[0].level).toBe("1050.00");
  expect(forward.levels[0]).toMatchObject({ published: "1050.00", corrected: "1060.00" });
  const next = await project.explain({ index: "ALPHA", date: "2021-03-08" });
  expect(await explain("2021-03-08")).toEqual(JSON.parse(JSON.stringify(next)));
});

test("without its plugin an index is listed with its levels, and stored code is not run", async () => {
  const { get, read, folder } = await served();
  write(folder, { "alpha.mjs": "throw new Error('gone');" });
  expect((await read("/api/indices")).indices[0]).toMatchObject({ id: "ALPHA", lastDate: "2021-03-05" });
  expect((await read(LEVELS)).levels).toHaveLength(5);
  expect((await get("/api/indices/ALPHA/history")).statusCode).toBe(200);
  expect(await read("/api/indices/ALPHA/close")).toMatchObject({
    status: 409,
    detail: expect.stringContaining("--stored-code"),
  });
});

test("bad requests get problem+json, with the nearest name", async () => {
  const { app, get } = await served();
  for (const [url, status, nearest] of [
    ["/api/series/ALHPA/levels", 404, "ALPHA"],
    ["/api/indices/twice/history", 404, "TWICE"],
    ["/api/indices/ALPHA/explain?id=CC", 404, "C"],
    ["/api/indices/ALPHA/clsoe", 404, "/api/indices/ALPHA/close"],
    ["/api/indices/ALPHA/close?date=2021-03-08", 404],
    ["/api/indices/ALPHA/close?date=2020-01-01", 404],
    ["/api/indices/ALPHA/explain?date=2020-01-01", 404],
    ["/api/indices/TWICE/explain?id=A", 400],
    [`${LEVELS}?asof=3`, 400, "asOf"],
    ...[
      "from=2021-02-30",
      "from=2021-03-02&to=2021-03-01",
      "to=",
      "asOf=soon",
      "asOf=99999999999999999999",
      "limit=0",
      "offset=-1",
      "format=xml",
      "format=csv&format=csv",
    ].map((query) => [`${LEVELS}?${query}`, 400]),
    ["/api/series/%E0%A4%A/levels", 400],
    [`${LEVELS}?limit=10001`, 413],
    [`/api/series/${"A".repeat(2048)}/levels`, 413],
  ]) {
    const response = await get(url);
    expect([response.statusCode, response.headers["content-type"]], url).toEqual([
      status,
      "application/problem+json",
    ]);
    expect(response.json(), url).toMatchObject({
      status,
      detail: expect.any(String),
      ...(nearest && { nearest }),
    });
  }
  expect((await app.inject({ method: "DELETE", url: LEVELS })).statusCode).toBe(405);
  expect((await app.inject({ method: "POST", url: LEVELS, payload: "x".repeat(1025) })).statusCode).toBe(413);
});

test("replays beyond the queue's length get 429, and levels do not wait for them", async () => {
  const { get } = await served();
  await get(LEVELS);
  const replays = Array.from({ length: 40 }, (_, at) => get(`/api/indices/ALPHA/explain?id=X${at}`));
  expect((await Promise.race(replays)).headers["retry-after"]).toBe("5");
  expect((await get(LEVELS)).statusCode).toBe(200);
  expect((await get("/metrics")).body).toMatch(/^indexwright_replays_waiting [1-9]/m);
  expect((await Promise.all(replays)).filter(({ statusCode }) => statusCode === 429)).toHaveLength(8);
});

test("the OpenAPI document has the routes, their parameters and the limits", async () => {
  const { paths, info } = await (await served({ to: null })).read("/openapi.json");
  const ofIndex = ["close", "open", "proforma", "notices", "explain", "history"].map(
    (name) => `/api/indices/{id}/${name}`,
  );
  expect(Object.keys(paths)).toEqual(
    expect.arrayContaining(["/api/indices", "/api/events", "/healthz", "/metrics", ...ofIndex]),
  );
  const { parameters, responses } = paths["/api/series/{name}/levels"].get;
  expect(parameters.map(({ name }) => name)).toEqual(expect.arrayContaining(["name", "from", "to", "asOf"]));
  expect(responses[200].content["application/json"].schema.required).toEqual(["levels", "next"]);
  expect(info.description).toMatch(/429[^]*413: 10000 rows/);
});

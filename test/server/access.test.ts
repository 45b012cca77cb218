import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { writeData } from "../../apps/runner/test/production/project.js";
import { folderWith } from "../../apps/runner/test/support/files.js";
import { readTokens } from "../../packages/server/src/access/tokens.js";
import { listen, rising, served, WHO } from "./support.js";

const [OPERATOR, OF_TWICE, OF_LEVELS] = ["operator", "twice", "levels"].map(
  (name) => `${name}-0123456789abcdef`,
);
const tokens = [
  { token: OPERATOR },
  { token: OF_TWICE, indices: ["TWICE"] },
  { token: OF_LEVELS, levelsOnly: true },
];
const as = (token: string) => ({ authorization: `Bearer ${token}` });

test("on loopback the Host header must name it", async () => {
  const { get } = await served({ to: null });
  const status = async (host: string) => (await get("/openapi.json", { host })).statusCode;
  for (const host of ["localhost:8080", "LOCALHOST", "127.0.0.1:1", "[::1]:80"])
    expect(await status(host)).toBe(200);
  for (const host of ["example.invalid", "localhost.example.invalid", "127.0.0.1.example.invalid:80"])
    expect(await status(host)).toBe(403);
});

test("any other address needs tokens", async () => {
  for (const address of ["0.0.0.0", "::", ""])
    await expect(served({ to: null, address })).rejects.toThrow(/not a loopback address.*--tokens/);
});

test("data needs a known token in the header", async () => {
  const { get, warnings } = await served({ tokens });
  for (const url of [
    "/api/indices",
    "/api/events",
    "/metrics",
    `/api/series/ALPHA/levels?token=${OPERATOR}`,
  ]) {
    for (const headers of [{}, as(OPERATOR.slice(0, -1)), as(`${OPERATOR}0`)])
      expect((await get(url, headers)).statusCode).toBe(401);
  }
  expect((await get("/healthz")).statusCode).toBe(200);
  expect((await get("/api/series/ALPHA/levels", as(OPERATOR))).statusCode).toBe(200);
  expect(warnings).toEqual([]);
});

test("a limited token learns nothing of other indices, or of members", async () => {
  const { app, get, read, project, folder } = await served({ tokens, config: { gates: true } });
  const heard = await listen(app, as(OF_TWICE));
  writeData(folder, rising().closes("A", { "2021-03-05": 112, "2021-03-09": 60 }));
  await project.restate(WHO);
  await project.publish();

  // What the operator has left in the cache is not handed on.
  for (const url of ["/api/series/ALPHA/levels", "/api/indices/ALPHA/close", "/api/indices/ALPHA/history"]) {
    expect((await get(url, as(OPERATOR))).statusCode).toBe(200);
    expect(await read(url, as(OF_TWICE))).toMatchObject({ status: 404, nearest: "TWICE" });
  }
  for (const url of ["/api/indices", "/metrics", "/api/series/ALPH/levels", "/api/indices/ALPH/explain"]) {
    const { body } = await get(url, as(OF_TWICE));
    expect([body.includes("TWICE"), body.includes("ALPHA")], url).toEqual([true, false]);
  }
  await vi.waitFor(
    () => expect(heard.events.map(([name]) => name)).toEqual(["correction", "day", "stoppage"]),
    30_000,
  );
  expect(JSON.stringify(heard.events)).not.toContain("ALPHA");

  for (const route of ["close", "open", "proforma", "notices", "explain"])
    expect((await get(`/api/indices/ALPHA/${route}`, as(OF_LEVELS))).statusCode).toBe(403);
  const { indices } = await read("/api/indices", as(OF_LEVELS));
  expect(indices[0].stoppage).toEqual({ status: "held", recordedAt: expect.any(String) });
  const { events } = await read("/api/indices/ALPHA/history", as(OF_LEVELS));
  expect(events.map(Object.keys)).toEqual([
    ["kind", "index", "entry", "previousEntry", "recordedAt", "from", "levels"],
  ]);
});

test("a token for some indices is not shown the changed rows of the shared data, or a hold's file", async () => {
  const ofAlpha = as(OF_TWICE);
  const { read, project, folder } = await served({
    tokens: [{ token: OPERATOR }, { token: OF_TWICE, indices: ["ALPHA"] }],
    config: { gates: true },
  });
  writeData(folder, rising().members("private", ["A"]));
  await project.publish({ to: "2021-03-08" });
  writeData(
    folder,
    rising().members("private", ["A", "C"]).closes("A", { "2021-03-08": 122, "2021-03-09": 60 }),
  );
  await project.restate({ ...WHO, forward: true });
  await project.publish();

  for (const route of ["history", "explain"]) {
    const url = `/api/indices/ALPHA/${route}`;
    expect(JSON.stringify(await read(url, as(OPERATOR))), route).toContain("members private");
    const shown = JSON.stringify(await read(url, ofAlpha));
    expect([shown.includes(WHO.reason), shown.includes("private")], route).toEqual([true, false]);
  }
  const holdOf = async (headers) => (await read("/api/indices", headers)).indices[0].stoppage.holds[0];
  const { file, row, ...rest } = await holdOf(as(OPERATOR));
  expect([file, row]).toEqual(["prices.csv", expect.any(Number)]);
  expect(await holdOf(ofAlpha)).toEqual(rest);

  await project.withdraw({ from: "2021-03-01", ...WHO });
  expect((await read("/api/indices", ofAlpha)).withdrawn).toEqual(["ALPHA"]);
  expect((await read("/api/series/TWICE/levels", ofAlpha)).detail).toBe("There is no series TWICE.");
});

test("each token has its own rate, which starts again after a minute", async () => {
  const { get } = await served({ tokens, rate: 2 });
  const status = async (token: string) => (await get("/healthz", as(token))).statusCode;
  expect([await status(OPERATOR), await status(OPERATOR), await status(OF_TWICE)]).toEqual([200, 200, 200]);
  expect(await get("/healthz", as(OPERATOR))).toMatchObject({
    statusCode: 429,
    headers: { "retry-after": expect.any(String), "ratelimit-limit": "2" },
  });
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 60_000);
  expect(await status(OPERATOR).finally(() => clock.mockRestore())).toBe(200);
});

test.each([
  [`tokens:\n  - token: ${OPERATOR}\n    levelonly: true`, /Entry 1 is not valid. Use the keys/],
  [`tokens:\n  - token: ${OPERATOR}\n    indices:`, /Give indices as a list/],
  [`tokens:\n  - token: operator`, /16 to 256/],
  [`tokens:\n  - token: ${OPERATOR}\n  - token: ${OPERATOR}`, /Entry 2 repeats/],
  [`tokens:\n  - token: "${OPERATOR}`, /not YAML/],
  [`tokens:\n  - token: *${OPERATOR}`, /alias|not YAML/],
  [`${OPERATOR}: [ALPHA]`, /no token file/],
  ["", /no token file/],
])("a faulty token file is refused, and not quoted: %j", async (text, message) => {
  const error = await readTokens(join(folderWith({ "keys.yaml": text }), "keys.yaml")).catch(
    (thrown) => thrown,
  );
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain("operator");
});

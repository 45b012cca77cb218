import { copyFileSync, existsSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { canStartPostgres, startCluster } from "../../apps/runner/test/production/postgres.js";
import { served } from "./support.js";

const URLS = ["/healthz", "/api/indices", "/api/series/ALPHA/levels", "/api/indices/ALPHA/close"];
const statuses = (get) => Promise.all(URLS.map(async (url) => (await get(url)).statusCode));

test("a file that is not made yet, goes away or is restored", async () => {
  const { get, read, project, folder, warnings } = await served({ to: null });
  const [file, backup] = [join(folder, "ledger.sqlite"), join(folder, "backup.sqlite")];
  expect(await statuses(get)).toEqual([503, 503, 503, 503]);
  expect((await get("/metrics")).body).toContain("indexwright_ledger_up 0");
  expect([existsSync(file), warnings.length]).toEqual([false, 1]);

  await project.publish({ to: "2021-03-03" });
  copyFileSync(file, backup);
  await project.publish({ to: "2021-03-05" });
  expect(await statuses(get)).toEqual([200, 200, 200, 200]);
  renameSync(backup, file);
  expect((await read("/api/series/ALPHA/levels")).levels).toHaveLength(3);
  expect((await read("/api/indices/ALPHA/close")).date).toBe("2021-03-03");
  renameSync(file, backup);
  expect(await statuses(get)).toEqual([503, 503, 503, 503]);
});

test("a ledger of no known kind is refused at the start", async () => {
  await expect(served({ to: null, ledger: "mysql://localhost/ledger" })).rejects.toThrow("no known kind");
});

test.skipIf(!canStartPostgres)("Postgres stops, and comes back", async () => {
  const cluster = await startCluster();
  onTestFinished(() => cluster.remove());
  const { get, read, project, warnings } = await served({ ledger: cluster.url });
  expect(await statuses(get)).toEqual([200, 200, 200, 200]);
  cluster.stop();
  expect(await statuses(get)).toEqual([503, 503, 503, 503]);
  expect((await get("/api/indices")).body + warnings.join()).not.toContain(cluster.password);
  cluster.start();
  expect((await read("/api/indices/ALPHA/close?date=2021-03-02")).rows).not.toEqual([]);
  await project.publish({ to: "2021-03-08" });
  expect((await read("/api/series/ALPHA/levels")).levels.at(-1).level).toBe("1100.00");
});

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { connectSqlite } from "../src/database/sqlite.js";

test("a reader that has met a writer's lock holds none of its own afterwards", async () => {
  const folder = mkdtempSync(join(tmpdir(), "indexwright-locks-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const writer = await connectSqlite(join(folder, "ledger.sqlite"), true, { lockSeconds: 0 });
  await writer.execute("create table numbers (number integer)");
  const reader = await connectSqlite(join(folder, "ledger.sqlite"), false, {});
  const read = () => reader.query("select number from numbers where number > ?", [0]);
  await read();

  await writer.execute("begin exclusive; insert into numbers values (1)");
  const waiting = read();
  await writer.execute("commit");
  expect(await waiting).toEqual([{ number: 1 }]);
  await writer.execute("insert into numbers values (2)");
  expect(await read()).toHaveLength(2);
  await Promise.all([reader.close(), writer.close()]);
});

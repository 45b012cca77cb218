import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { succeed } from "../support/command.js";
import { folderWith, readRows } from "../support/files.js";

const FOLDER = fileURLToPath(new URL("fixture", import.meta.url));
const RELEASES = readdirSync(FOLDER).flatMap((file) => /^(.+)\.sqlite\.gz$/.exec(file)?.[1] ?? []);

it("keeps a ledger of the first release", () => expect(RELEASES).toContain("1.0.0"));

it.each(RELEASES)("opens, verifies and exports a ledger that release %s wrote", (release) => {
  const cwd = folderWith({ "old.sqlite": gunzipSync(readFileSync(`${FOLDER}/${release}.sqlite.gz`)) });
  const { indices } = JSON.parse(succeed(["verify", "--ledger", "old.sqlite", "--json"], { cwd }).stdout);
  expect(indices.map(({ skippedDays }) => skippedDays)).toEqual([0, 0, 0, 0, 0]);

  succeed(["export", "--ledger", "old.sqlite"], { cwd });
  // That release's backtest has every day but the last, which was published without its data.
  const exported = readRows(cwd, "out", "levels.csv").filter(({ date }) => date < "2020-11-06");
  expect(exported).toMatchObject(readRows(FOLDER, `${release}.levels.csv`));
  expect(readRows(cwd, "out", "open.csv")[0]).toMatchObject({ date: "2020-11-09" });
});

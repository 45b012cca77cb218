import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { indexwright, refusal, succeed } from "../support/command.js";
import { read, readRows, write } from "../support/files.js";
import { levelsBehind, market, projectWith, results, writeData } from "./project.js";

const BY = ["--reason", "The vendor corrected a close", "--by", "Index Committee"];

const levelOn = (rows, series: string, date: string) =>
  rows.find((row) => row.series === series && row.date === date)?.level;

describe("the production commands", () => {
  it("publish, refuse a changed close, restate it, and give both versions with the data gone", () => {
    // The dependent comes first in the config, and so in the files, but second in the ledger.
    const cwd = projectWith(market(), { indices: [{ plugin: "./twice.mjs" }, { plugin: "./alpha.mjs" }] });
    succeed(["publish", "--to", "2021-03-10"], { cwd });
    writeData(cwd, market().closes("A", { "2021-03-04": 110 }));
    const refused = indexwright(["publish"], { cwd });
    expect(refused.status).toBe(1);
    expect(refused.stderr).toMatch(/prices A 2021-03-04: close was 100, is now 110[^]*indexwright restate/);
    expect(refused.stdout).toMatch(/TWICE +waits for ALPHA/);

    const before = readFileSync(join(cwd, "ledger.sqlite"));
    const dry = succeed(["restate", ...BY, "--dry-run"], { cwd });
    expect(dry.stdout).toMatch(
      /ALPHA +2021-03-04 +1000\.00 +1050\.00[^]*TWICE +2021-03-04 +2000\.00 +2100\.00/,
    );
    expect(readFileSync(join(cwd, "ledger.sqlite")).equals(before)).toBe(true);
    const restated = succeed(["restate", ...BY], { cwd });
    expect(restated.stdout).toBe(dry.stdout);
    succeed(["publish"], { cwd });
    succeed(["run", "--out", "run"], { cwd });

    rmSync(join(cwd, "data"), { recursive: true });
    expect(succeed(["verify"], { cwd }).stdout).toContain("The ledger is verified");
    succeed(["export", "--date", "2021-03-04", "--inputs"], { cwd });
    expect(results(cwd, "out")).toEqual(results(cwd, "run"));
    expect(read(cwd, "out", "manifest.json")).toBe(read(cwd, "run", "manifest.json"));
    expect(levelsBehind(readRows(cwd, "out", "close.csv"))).toEqual({
      ALPHA: "1050.00",
      "ALPHA-EUR": "1050.00",
    });
    expect(readRows(cwd, "out", "close.csv")[0].name).toBe("'=A & Sons");
    succeed(["run", "--data", "out/inputs", "--out", "again"], { cwd });
    expect(results(cwd, "again")).toEqual(results(cwd, "run"));

    rmSync(join(cwd, "indexwright.json"));
    const [, entry] = /--as-of (\d+)/.exec(restated.stderr)!;
    succeed(["export", "--ledger", "ledger.sqlite", "--as-of", entry, "--out", "old"], { cwd });
    expect(levelOn(readRows(cwd, "old", "levels.csv"), "TWICE", "2021-03-04")).toBe("2000.00");
  });

  it("refuse a day whose data has not arrived, until someone takes the responsibility", () => {
    const cwd = projectWith(market("2021-03-09"));
    const call = ["publish", "--to", "2021-03-10", "--json"];
    const refused = indexwright(call, { cwd });
    expect(refused.status).toBe(1);
    expect(JSON.parse(refused.stdout)[0]).toMatchObject({ status: "failed", days: 7, through: "2021-03-09" });
    expect(indexwright([...call, "--allow-incomplete"], { cwd }).status).toBe(2);
    const forced = succeed([...call, "--allow-incomplete", ...BY], { cwd });
    expect(forced.stderr).toContain("Published with no close on XETR");
    expect(JSON.parse(forced.stdout)[1]).toMatchObject({
      days: 1,
      levels: [{ series: "TWICE", level: "2000.00" }],
    });
  });

  it("publish the other indices when one lacks its data", () => {
    const indices = [
      { plugin: "./alpha.mjs", id: "BETA", params: { list: "none" } },
      { plugin: "./alpha.mjs" },
    ];
    const { status, stdout, stderr } = indexwright(["publish", projectWith(market(), { indices })]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/error: BETA.*needs the list none/);
    expect(stdout).toMatch(/ALPHA +published +23/);
  });

  it("take over a live index, and verify it without the files that were typed", () => {
    const openingState = {
      date: "2021-03-23",
      shares: "shares.csv",
      divisor: 2,
      level: { "ALPHA-EUR": 1500 },
    };
    const cwd = projectWith(market().closes("A", { "2021-03-25": 110 }), {
      indices: [{ plugin: "./alpha.mjs", openingState }],
    });
    write(cwd, { "shares.csv": "id,shares\nA,30\nC,20\n" });
    succeed(["publish", "--to", "2021-03-24"], { cwd });
    // (30 × 110 + 20 × 50) / 2, and 1500 × 2150 / 2000.
    expect(succeed(["publish", "--to", "2021-03-25"], { cwd }).stdout).toContain(
      "2150.00, ALPHA-EUR 1612.50",
    );
    for (const path of ["data", "shares.csv"]) rmSync(join(cwd, path), { recursive: true });
    expect(JSON.parse(succeed(["verify", "--json"], { cwd }).stdout).indices).toMatchObject([{ days: 3 }]);
  });

  it("turn ticks into levels, report a bad line, and record nothing", () => {
    const cwd = projectWith();
    succeed(["publish", "--to", "2021-03-05"], { cwd });
    const before = readFileSync(join(cwd, "ledger.sqlite"));
    const time = "2021-03-08T10:00:00+01:00";
    const input = `\ufeff{"time":"${time}","id":"A","price":110}\r\n\nnonsense\n{"time":"${time}","base":"EUR","quote":"USD","spot":1.6}`;
    const { stdout, stderr } = succeed(["live"], { cwd, input, env: { TZ: "Asia/Tokyo" } });
    expect(
      stdout
        .trimEnd()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toEqual([
      { time, series: "ALPHA", level: 1050 },
      { time, series: "ALPHA-EUR", level: 1050 },
      { time, series: "ALPHA", level: 1190 },
      { time, series: "ALPHA-EUR", level: 929.69 },
    ]);
    expect(stderr).toContain("line 3 is skipped: It is not JSON.");
    expect(readFileSync(join(cwd, "ledger.sqlite")).equals(before)).toBe(true);
  });

  it("catch a level that is changed in the file's bytes", () => {
    const cwd = projectWith(market().closes("A", { "2021-03-04": 110 }));
    succeed(["publish"], { cwd });
    const file = join(cwd, "ledger.sqlite");
    writeFileSync(file, readFileSync(file, "latin1").replaceAll('"2100.00"', '"2100.01"'), "latin1");
    const { status, stderr } = indexwright(["verify"], { cwd });
    expect(status).toBe(1);
    expect(stderr).toMatch(/Entry \d+ \(day, TWICE, 2021-03-04\) does not match its hash/);
  });

  it("calculate nothing from a ledger in which an edit hides a row from the query for it", () => {
    const cwd = projectWith(market());
    succeed(["publish"], { cwd });
    const file = join(cwd, "ledger.sqlite");
    writeFileSync(file, readFileSync(file, "latin1").replaceAll("dayTWICE", "dayTWICF"), "latin1");
    for (const command of ["export", "live"])
      expect(refusal(1, [command], { cwd })).toMatch(/\(day, TWICF, .*\) does not match its hash/);
  });

  it("take the ledger from the config, and never quote its password", () => {
    const folder = projectWith(market(), { ledger: "books/levels.db" });
    succeed(["publish", folder]);
    expect(existsSync(join(folder, "books", "levels.db"))).toBe(true);

    write(folder, { "indexwright.json": '{ "ledger": "postgres://ann:s3cret@127.0.0.1/x" "indices": [] }' });
    const { status, stderr } = indexwright(["verify", folder]);
    expect([status, stderr.includes("postgres://"), stderr.includes("s3cret")]).toEqual([2, true, false]);
  });

  it("refuse a wrong call with status 2, and make no ledger for it", () => {
    const cwd = projectWith();
    for (const [call, message] of [
      [["verify"], "There is no ledger"],
      [["restate", "--reason", "A slip"], "--by"],
      [["publish", "--ledger", ""], "name is empty"],
      [["publish", "postgres://ann:s3cret@127.0.0.1/x"], "Put --ledger before it"],
    ]) {
      expect(indexwright(call, { cwd })).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(message),
      });
    }
    expect(existsSync(join(cwd, "ledger.sqlite"))).toBe(false);
  });
});

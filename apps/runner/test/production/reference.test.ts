import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { succeed } from "../support/command.js";
import { folderWith, readRows, write } from "../support/files.js";
import { levelsBehind, results } from "./project.js";

const REFERENCE = process.env.INDEXWRIGHT_REFERENCE;

describe.skipIf(!REFERENCE)("the five indices on an eventful market (needs INDEXWRIGHT_REFERENCE)", () => {
  it(
    "are published in steps as one run gives them, with closes and ticks that give the level",
    { timeout: 600_000 },
    () => {
      const project = join(REFERENCE!, "cases", "eventful");
      const cwd = folderWith();
      const call = (command: string, flags: string[], input?: string) =>
        succeed([command, project, "--ledger", "ledger.sqlite", ...flags], { cwd, input });
      const date = "2021-05-27";
      for (const to of ["2020-08-20", "2021-05-26"]) call("publish", ["--to", to]);

      const prices = gunzipSync(readFileSync(join(project, "data", "prices.csv.gz"))).toString();
      write(cwd, {
        "closes.csv": prices
          .split("\n")
          .filter((line, at) => at === 0 || line.includes(date))
          .join("\n"),
      });
      const ticks = [
        ...readRows(cwd, "closes.csv"),
        ...readRows(project, "data", "fx.csv").filter((row) => row.date === date),
      ].map(({ id, close, base, quote, spot }) =>
        JSON.stringify({ time: `${date}T20:00:00Z`, id, price: close, base, quote, spot }),
      );
      const intraday = call("live", [], ticks.join("\n"))
        .stdout.trimEnd()
        .split("\n")
        .map((line) => JSON.parse(line));

      call("publish", []);
      call("export", ["--out", "out", "--date", date]);
      call("verify", []);
      succeed(["run", project, "--out", "run"], { cwd });
      expect(results(cwd, "out")).toEqual(results(cwd, "run"));

      const ofDate = readRows(cwd, "run", "levels.csv").filter((row) => row.date === date);
      const closing = (pattern: RegExp) =>
        Object.fromEntries(
          ofDate.filter(({ series }) => pattern.test(series)).map(({ series, level }) => [series, level]),
        );
      expect(ofDate).toHaveLength(8);
      expect(levelsBehind(readRows(cwd, "out", "close.csv"))).toEqual(closing(/^(?!BUYJPUH)/));
      expect(Object.fromEntries(intraday.map(({ series, level }) => [series, level.toFixed(2)]))).toEqual(
        closing(/^SOL/),
      );
    },
  );
});

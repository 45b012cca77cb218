import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { indexwright, succeed } from "../support/command.js";
import { folderWith, readRows, write } from "../support/files.js";
import { FILES } from "./fixture/corrections/project.js";

const LEDGER = gunzipSync(readFileSync(new URL("fixture/corrections/1.0.0.sqlite.gz", import.meta.url)));

/** By index, the correction and the first day that it alters. */
const CORRECTED = {
  CLOSED: ["closed-days", "2023-09-01"],
  BID: ["price-currency", "2023-08-29"],
  ISSUES: ["issues-add-up", "2023-08-29"],
  EXIT: ["exit-at-last-close", "2023-09-05"],
  OPENING: ["opening-exits", "2023-08-30"],
  TWINS: ["equal-dividends", "2023-09-15"],
  ADJUST: ["pending-adjust-shares", "2023-09-15"],
  REPLACE: ["pending-replace", "2023-09-15"],
  SPELLING: ["field-spellings", "2023-08-21"],
  AGOROT: ["minor-units", "2023-09-06"],
  CAP: ["unknown-options", "2023-08-21"],
};

function firstOfEach(indices) {
  const found = indices.filter(({ uncorrected }) => uncorrected);
  return Object.fromEntries(
    found.map(({ index, uncorrected: [first] }) => [index, [first.correction, first.from]]),
  );
}

it("verifies, exports, goes on with and restates a ledger that release 1.0.0 wrote with its faults", () => {
  const cwd = folderWith({ ...FILES, "ledger.sqlite": LEDGER });
  const call = (...args: string[]) => succeed(args, { cwd });
  const levelsOn = (date: string) =>
    Object.fromEntries(
      readRows(cwd, "out", "levels.csv")
        .filter((row) => row.date === date)
        .map((row) => [row.series, row.level]),
    );

  const { indices } = JSON.parse(call("verify", "--json").stdout);
  expect(firstOfEach(indices)).toEqual(CORRECTED);
  // 21 to 28 August, and 29 August to 20 September.
  expect(indices.find(({ index }) => index === "BID")).toMatchObject({ days: 6, earlierDays: 17 });

  expect(call("export").stderr).toContain("BID: An earlier release calculated 2023-09-20");
  expect(levelsOn("2023-09-20")).toMatchObject({ BID: "100.00", EXIT: "100.00" });

  const published = call("publish", "--to", "2023-09-21", "--json");
  expect(firstOfEach(JSON.parse(published.stdout))).toEqual(CORRECTED);
  expect(published.stderr).not.toContain("qualifier");

  const restate = ["restate", "--reason", "The engine was corrected", "--by", "Index Committee"];
  expect(indexwright(restate, { cwd }).stderr).toContain('capped has no option "most"');
  write(cwd, { "indexwright.json": FILES["indexwright.json"].replace('"most"', '"cap"') });
  call(...restate);
  call("export");
  // Half of each index leaves at 88 in place of 80: EUR 80 × 1.1, and the close of 4 September.
  expect(levelsOn("2023-09-21")).toMatchObject({ BID: "105.00", EXIT: "105.00" });
  expect(call("verify").stdout).toContain("BID: These days were calculated by an earlier release.");
});

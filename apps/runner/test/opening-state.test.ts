import { expect, test } from "vitest";
import { refusal, succeed } from "./support/command.js";
import { type Files, read, write } from "./support/files.js";
import { basketProject, levelsIn } from "./support/project.js";

const SHARES = "id,shares\nA,20\nC,10\n";
const usual = { date: "2021-02-04", shares: "opening/shares.csv", divisor: { TWO: 16, "TWO-TR": 8 } };

const project = (openingState: object, files: Files = {}) =>
  basketProject({ openingState: { ...usual, ...openingState } }, { "opening/shares.csv": SHARES, ...files });

test("goes on from shares and divisors", () => {
  const cwd = project({});
  const { stderr } = succeed(["run"], { cwd });
  // 20 × 50 + 10 × 60 is 1600, and C then gains 6.
  expect(levelsIn(cwd)).toEqual({
    TWO: ["100.00", "103.75", "103.75"],
    "TWO-TR": ["200.00", "207.50", "207.50"],
  });
  expect(stderr).toContain("no previous selection");
});

test("reads files as a spreadsheet saves them, with shares for each series", () => {
  const shares = "\ufeffOpening shares;;\r\n\r\nSeries;Ticker;Shares\r\nTWO;A;20,5\r\nTWO-TR;C;10,25\r\n";
  const cwd = project({ shares: "Shares 4.2.2021.csv" }, { "Shares 4.2.2021.csv": shares });
  succeed(["run", "--to", "2021-02-04"], { cwd });
  // 20.5 × 50 / 16 and 10.25 × 60 / 8.
  expect(levelsIn(cwd)).toEqual({ TWO: ["64.06"], "TWO-TR": ["76.88"] });
});

test("takes a setting for a file that is ambiguous", () => {
  const cwd = project({}, { "opening/shares.csv": "id;shares\nA;1,600\n" });
  expect(refusal(1, ["run"], { cwd })).toContain("formats.shares.decimal");
  const config = { ...JSON.parse(read(cwd, "indexwright.yaml")), formats: { shares: { decimal: "comma" } } };
  write(cwd, { "indexwright.yaml": JSON.stringify(config) });
  succeed(["run"], { cwd });
  expect(levelsIn(cwd).TWO[0]).toBe("5.00");
});

test("reads a file that has the name of a dataset's table", () => {
  const cwd = project({ shares: "opening/members.csv" }, { "opening/members.csv": SHARES });
  succeed(["run", "--to", "2021-02-04"], { cwd });
  expect(levelsIn(cwd).TWO).toEqual(["100.00"]);
});

test("implements a selection that was pending, and records it in rank order", () => {
  const selection = "id,rank,weight\nA,2,50%\nC,1,50%\n";
  const cwd = project({ date: "2021-02-03", selection: "previous.csv" }, { "previous.csv": selection });
  succeed(["run"], { cwd });
  // After the close of the 4th half is in C, which gains a tenth.
  expect(levelsIn(cwd).TWO).toEqual(["98.75", "100.00", "105.00", "105.00"]);
  expect(JSON.parse(read(cwd, "out/manifest.json")).indices[0].openingState.selection).toEqual([
    { id: "C", weight: 0.5 },
    { id: "A", weight: 0.5 },
  ]);
});

test.each([
  [2, { divisor: 16 }, {}, /one divisor for 2 series.*TWO: …, TWO-TR: …/],
  [2, { divisor: { TWO: "1,600" } }, {}, /openingState.divisor.TWO: Expected a number above 0/],
  [2, { level: { TOW: 100 } }, {}, /series TOW.*Did you mean TWO\?/],
  [2, { shares: "absent.csv" }, {}, /There is no file .*absent.csv/],
  [2, { selection: "opening" }, {}, /There is no file .*opening\./],
  [1, { level: { TWO: 101 } }, {}, /give TWO a level of 100, not 101/],
  [1, {}, { "opening/shares.csv": `${SHARES}A,21\n` }, /shares.csv row \d, A/],
  [1, { selection: "s.csv" }, { "s.csv": "id\nA\nCC\n" }, /CC.*not in the securities table/],
])("ends with %i for %j and %j", (status, openingState, files, message) => {
  expect(refusal(status, ["run"], { cwd: project(openingState, files) })).toMatch(message);
});

test("hands the calculator the dividends that await their true-up", () => {
  const cwd = project({ dividends: "owed.csv" }, { "owed.csv": "Ticker;Ex-date;Shares\nA;25.01.2021;20\n" });
  expect(refusal(1, ["run"], { cwd })).toMatch(
    /A.*lists a dividend of 2021-01-25, but the index has no true-up/,
  );
});

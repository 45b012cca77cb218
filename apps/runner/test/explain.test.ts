import { describe, expect, test } from "vitest";
import { refusal, succeed } from "./support/command.js";
import { read } from "./support/files.js";
import { basketProject, configOf, fixture, smallProject } from "./support/project.js";

const cwd = basketProject();
const call = (index: string, date: string, ...more: string[]) => [
  "explain",
  "--index",
  index,
  "--date",
  date,
  ...more,
];
const text = (index: string, date: string, ...more: string[]) =>
  succeed(call(index, date, ...more), { cwd }).stdout;
const json = (index: string, date: string, ...more: string[]) =>
  JSON.parse(text(index, date, ...more, "--json"));
const near = (value: number) => expect.closeTo(value, 9);

describe("a level", () => {
  test("is the previous one plus each security's price, currency and distributions", () => {
    const [price, gross] = json("TWO", "2021-02-03").series;
    // A: 11 × (49 − 50) / 10. B: 9 × (42 − 40) × 1.25 / 10, and 9 × 42 × (1.3 − 1.25) / 10.
    expect(price).toMatchObject({
      level: "103.04",
      previous: { date: "2021-02-02", level: "100" },
      move: near(3.04),
      contributions: [
        { id: "B", price: near(2.25), currency: near(1.89), distributions: 0 },
        { id: "A", price: near(-1.1), currency: 0, distributions: 0 },
      ],
      ignored: [{ id: "A", type: "cash_dividend" }],
    });
    // The dividend of 11 × 2 takes the divisor to 10 × (1000 − 22) / 1000.
    expect(gross.contributions[1]).toMatchObject({
      id: "A",
      price: near(-11 / 9.78),
      distributions: near(22 / 9.78),
    });
    expect(gross.adjustments).toMatchObject([
      { id: "A", type: "cash_dividend", time: "open", formula: expect.stringMatching(/11.*2/) },
      { before: "10.000000", after: "9.780000", formula: expect.stringMatching(/1000.*22/) },
    ]);
  });

  test("is shown as text, for one series if that is named", () => {
    const shown = text("TWO-TR", "2021-02-03");
    expect(shown).not.toContain("TWO:");
    expect(shown).toContain("TWO-TR: 105.36 (divisor 9.78)");
    expect(shown).toMatch(
      /level on 2021-02-02 +100.000000\n +price +\+1.175869\n +currency +\+1.932515\n +distributions +\+2.249489\n +new level +105.357873/,
    );
    expect(shown).toMatch(/Before the open[^]*divisor 10 → 9.78/);
  });

  test("keeps its columns in line where an id's characters are two places wide", () => {
    const names = ["securities", "members", "prices"].map((table) => `data/${table}.csv`);
    const files = names.map((name) => [name, read(cwd, name).replace(/\bB\b/g, "樺樺")]);
    const renamed = basketProject({}, Object.fromEntries(files));
    const lines = succeed(call("TWO", "2021-02-03"), { cwd: renamed }).stdout.split("\n");
    const [wide, narrow] = ["樺樺", "A"].map((id) => lines.find((line) => line.trim().startsWith(`${id} `)));
    expect(wide.indexOf(".")).toBe(narrow.indexOf(".") - 2);
  });

  test("after a disrupted day moves from that day's estimate", () => {
    const decisions =
      "index,date,type,reason,approved_by\nTWO,2021-02-05,disruption,No feed,Index Committee\n";
    const disrupted = { cwd: basketProject({}, { "data/decisions.csv": decisions }) };
    // C rose on the 5th, and nothing moves on the 8th.
    expect(
      JSON.parse(succeed(call("TWO", "2021-02-08", "--json"), disrupted).stdout).series[0],
    ).toMatchObject({
      previous: { date: "2021-02-05" },
      move: near(0),
      contributions: [{ total: near(0) }, { total: near(0) }],
    });
  });

  test("that is missing has its reason", () => {
    expect(text("TWO", "2021-02-06")).toMatch(
      /no level.*not one of its calculation days.*2021-02-05 and 2021-02-08/,
    );
    const decisions =
      "index,date,type,reason,approved_by\nTWO,2021-02-03,terminate,Wound up,Index Committee\n";
    const ended = { cwd: basketProject({}, { "data/decisions.csv": decisions }) };
    expect(succeed(call("TWO", "2021-02-03"), ended).stdout).toContain(
      "terminate: Wound up (approved by Index Committee)",
    );
    expect(succeed(call("TWO", "2021-02-05"), ended).stdout).toContain(
      "A decision has terminated the index.",
    );
  });

  test("of an overlay comes after its underlying, and has no securities", () => {
    const overlay = {
      cwd: smallProject(configOf({ plugin: "./overlay.mjs" }), { "overlay.mjs": fixture("overlay.js") }),
    };
    expect(succeed(call("DOUBLE", "2021-01-05"), overlay).stdout).toMatch(
      /DOUBLE: 208.00\n.*does not break the level down/,
    );
    expect(refusal(2, call("DOUBLE", "2021-01-05", "--id", "A"), overlay)).toContain(
      "selects no securities, and reads SUM",
    );
  });
});

describe("a selection", () => {
  test("has its funnel with counts, and its members", () => {
    const [selection] = json("TWO", "2021-02-02").selections;
    expect(selection).toMatchObject({
      selectionDate: "2021-02-02",
      adjustmentDate: "2021-02-04",
      universe: 4,
    });
    expect(selection.funnel.slice(-2)).toMatchObject([
      { rule: "Price", limit: "at least 10", dropped: 1, remaining: 3 },
      { rule: "Dearest", dropped: 1, remaining: 2 },
    ]);
    expect(selection.members.map(({ id }) => id)).toEqual(["C", "A"]);
  });

  test("from before the start can be asked for by its own day", () => {
    expect(text("TWO", "2021-01-05")).toMatch(
      /It starts on 2021-02-01[^]*Selection of 2021-01-05[^]*1 +A +60 +60.0000% +55.0000%/,
    );
  });
});

describe("a security", () => {
  test("that was dropped has the rule, its value and the limit", () => {
    expect(text("TWO", "2021-02-08", "--id", "D")).toMatch(
      /D \(Damson\)\n +Selection of 2021-02-02, in force since the close of 2021-02-04: dropped\n +Dropped by the rule "Price". Value: 8. To pass: at least 10./,
    );
  });

  test("is judged by the pending selection and by the one in force", () => {
    const { verdicts, holdings } = json("TWO", "2021-02-03", "--id", "A").security;
    expect(verdicts).toMatchObject([
      { status: "pending", selectionDate: "2021-02-02", rank: 2, score: 50, weight: near(50 / 110) },
      { status: "in force", selectionDate: "2021-01-05", rank: 1, score: 60, uncapped: 0.6, weight: 0.55 },
    ]);
    expect(holdings.map(({ shares }) => Number(shares))).toEqual([11, 11]);
  });

  test("that has left shows how", () => {
    expect(text("TWO", "2021-02-05", "--id", "B")).toMatch(
      /Not held.*\n.*last changed on 2021-02-04: 9 → 0 \(rebalance\)/,
    );
  });

  test("that was never in the universe says so", () => {
    expect(text("TWO", "2021-02-02", "--id", "E")).toMatch(
      /outside the universe\n +It was not on the list eligible/,
    );
  });
});

test.each([
  [2, call("TOW", "2021-02-02"), /There is no index TOW. Did you mean TWO\?/],
  [2, call("TWO", "2021-02-02", "--id", "AA"), /no AA. Did you mean A\?/],
  [2, call("TWO", "2021-01-04"), /It starts on 2021-02-01/],
  [1, call("TWO", "2021-03-01"), /The data ends on 2021-02-08/],
])("ends with %i for %j", (status, args, message) => expect(refusal(status, args, { cwd })).toMatch(message));

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folderWith, read, readRows } from "../../apps/runner/test/support/files.js";
import { openProject } from "../../packages/project/dist/index.js";
import { ROOT } from "../support/workspace.js";

const FOLDER = join(ROOT, "examples/methodologies");

/** Unless a test says otherwise, all prices move together, so that capitalisations go by the shares in facts.csv. */
async function run(name: string, index: string) {
  const out = folderWith();
  const host = join(ROOT, "apps/runner");
  await (await openProject(join(FOLDER, name, "indexwright.yaml"), { host })).run({ out });
  const levels = readRows(out, "levels.csv").filter(({ series }) => series.startsWith(index));
  const selected = (day: string) =>
    readRows(out, "selections.csv").filter((row) => row.index === index && row.adjustment_date === day);
  return {
    level: (day: string) => levels.find(({ date }) => date === day)?.level,
    levels: levels.map(({ level }) => level),
    members: (day: string) =>
      selected(day)
        .map(({ id }) => id)
        .sort()
        .join(" "),
    percents: (day: string) =>
      Object.fromEntries(
        selected(day).map(({ id, weight }) => [id, Number((100 * Number(weight)).toFixed(2))]),
      ),
  };
}

it("solactive-gbs covers each country, with lower bars for members", async () => {
  const { members, level } = await run("solactive-gbs", "BENCHMARK");
  // 50, 30, 12 and 8 in Germany; 6, 3 and 1 in France. DE5 has a free float of 8%.
  expect(members("2024-08-07")).toBe("DE1 DE2 DE3 FR1 FR2");
  // DE2 has that free float now, and stays. Both DE3 and FR3 begin at 87%, and only the member is in.
  expect(members("2024-11-06")).toBe("DE1 DE2 DE3 FR1 FR2");
  // DE3 gains 10%, and is 8 of 55 + 32 + 8 + 6 + 2.7.
  expect(level("2024-11-07")).toBe("1007.71");
});

it("dividend-aristocrats selects from its parent once a year, and weighs each quarter", async () => {
  const { members, level } = await run("dividend-aristocrats", "ARISTOCRATS");
  // E is not in the parent. In September C cuts its dividend, and D reaches 25 years.
  expect(["2024-07-31", "2024-10-31", "2025-01-31"].map(members)).toEqual(["A B C", "A B C", "A B D"]);
  // A gains 15% on a third, is set back to a third, and gains 10%.
  expect(["2024-10-31", "2024-11-01"].map(level)).toEqual(["1050.00", "1085.00"]);
});

it("nasdaq-100 ranks companies, and caps them in stages", async () => {
  const { percents, level } = await run("nasdaq-100", "TECH28");
  const weights = percents("2024-12-20");
  // A, B and C have 30, 15.75 and 10.5. The first stage makes that 20, 18 and 12, and the second takes a fifth off.
  expect(weights).toMatchObject({ A1: 9.6, A2: 6.4, B: 14.4, C: 9.6, S01: 2.4, T1: 1.2, T2: 1.2 });
  // X is larger than either line of T, but smaller than both.
  expect(Object.keys(weights).filter((id) => ["X", "BANK"].includes(id))).toEqual([]);
  expect(level("2024-12-23")).toBe("1014.40");
});

it("dax has fast entry each quarter, and regular entry twice a year", async () => {
  const { members, percents, level } = await run("dax", "GERMANY8");
  // B has 106 of the 700 that share 85%.
  expect(percents("2024-03-15")).toMatchObject({ A: 15, B: 12.87, H: 11.41 });
  // From May I is 3rd, J 8th, G 10th and H 12th.
  expect(members("2024-06-21")).toBe("A B C D E F G I");
  expect(members("2024-09-20")).toBe("A B C D E F I J");
  expect(level("2024-09-23")).toBe("1015.00");
});

it("euro-stoxx-50 takes the leaders of each supersector, with a buffer", async () => {
  const { members, percents, level } = await run("euro-stoxx-50", "EURO5");
  // BANK3 and TECH3 are larger than UTIL1, but past 60% of their own. The four under the cap share 75% over 123.
  expect(percents("2024-06-21")).toEqual({
    BANK1: 25,
    TECH1: 24.39,
    TECH2: 21.34,
    BANK2: 18.29,
    UTIL1: 10.98,
  });
  // UTIL2 has passed UTIL1, which is 6th.
  expect(members("2024-09-20")).toBe("BANK1 BANK2 TECH1 TECH2 UTIL1");
  expect(level("2024-09-23")).toBe("1025.00");
});

it("ftse-100 fills a gap from its reserve list, and has a buffer", async () => {
  const { members, level } = await run("ftse-100", "UK5");
  expect(members("2024-06-21")).toBe("A B C D E");
  // F replaces C with 30 of 270, and gains 9%.
  expect(["2024-07-15", "2024-07-16"].map(level)).toEqual(["1000.00", "1010.00"]);
  // H is 3rd and enters, G is 5th and does not. E is 6th and stays, F is 7th and leaves.
  expect(members("2024-09-20")).toBe("A B D E H");
});

it("msci-10-40 caps issuers, and weighs again when one breaches the limit", async () => {
  const { percents, levels } = await run("msci-10-40", "CAPPED");
  // Four issuers at 9% and E at 4.5% leave 59.5% to fourteen.
  expect(percents("2024-11-29")).toMatchObject({ A1: 5.4, A2: 3.6, B: 9, C: 9, D: 9, E: 4.5, S01: 4.25 });
  // A's two lines gain 15%, to 10.35 of 101.35. Their next 10% is on 9% again: 1013.5 × 1.009.
  expect(levels.slice(0, 3)).toEqual(["1000.00", "1013.50", "1022.62"]);
});

it("msci-minimum-volatility finds the least variance, and trades at most 10% towards it", async () => {
  const { percents } = await run("msci-minimum-volatility", "MINVOL");
  // The log returns are as 1, −2 and 5, and covariances are shrunk by 0.9: A gets (4 + 1.8) / (1 + 4 + 3.6), C nothing.
  expect(percents("2024-05-31")).toEqual({ A: 67.44, B: 32.56 });
  // From July they are as 2, −1 and 5, for which A would get 32.56%.
  expect(percents("2024-11-29")).toEqual({ A: 57.44, B: 42.56 });
});

it("nikkei-225 sums prices times factors, through splits and a change of members", async () => {
  const { levels } = await run("nikkei-225", "AVERAGE");
  // 3000 + 10000 × 0.2 + 5000. B splits by 5 and its factor becomes 1. C splits by 2, which leaves a sum of 7500.
  expect(levels.slice(0, 3)).toEqual(["40000.00", "40000.00", "40000.00"]);
  // C gains 300 on that sum. D at 1200 replaces A, and B gains 150 on the new sum of 6000.
  expect(levels.slice(3)).toEqual(["41600.00", "41600.00", "42640.00"]);
});

it("has a command for each of the twelve, which says what it simplifies", () => {
  const names = readdirSync(FOLDER).filter((name) => name !== "README.md");
  expect(names).toHaveLength(12);
  for (const name of names) {
    expect(read(FOLDER, "README.md")).toContain(
      `npx indexwright run examples/methodologies/${name}/indexwright.yaml`,
    );
    expect(read(FOLDER, name, "indexwright.yaml")).toMatch(/^# In the style of .*^# Simplified: /ms);
  }
});

import { fileURLToPath } from "node:url";
import { type Files, folderWith, read, readRows } from "./files.js";

/** The source of a plugin in test/fixtures. */
export function fixture(name: string) {
  return read(fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url)));
}

/** Three invented securities on three days, from Monday 2021-01-04. */
export const SMALL_DATA = {
  "data/securities.csv": "id,exchange,currency,country\nA,XNYS,USD,US\nB,XNYS,USD,US\nC,XNYS,USD,US\n",
  "data/actions.csv": "id,ex_date,type\n",
  "data/prices.csv": `date,id,close
2021-01-04,A,60
2021-01-04,B,40
2021-01-04,C,20
2021-01-05,A,63
2021-01-05,B,41
2021-01-05,C,21
2021-01-06,A,66
2021-01-06,B,44
2021-01-06,C,19
`,
};

/** A folder with a config, the small dataset, and the plugin ./sum.mjs, whose levels are 100, 104 and 110. */
export function smallProject(config = "indices:\n  - plugin: ./sum.mjs\n", files: Files = {}) {
  return folderWith({ "indexwright.yaml": config, "sum.mjs": fixture("sum.js"), ...SMALL_DATA, ...files });
}

/** The text of a config with these entries. JSON is YAML too. */
export function configOf(...indices: object[]) {
  return JSON.stringify({ indices });
}

/** The levels that a run has written, by series. */
export function levelsIn(folder: string) {
  const levels: Record<string, string[]> = {};
  for (const { series, level } of readRows(folder, "out/levels.csv")) (levels[series] ??= []).push(level);
  return levels;
}

/**
 * A project for ./basket.mjs, from Monday 2021-02-01. It starts with 11 A at 50 and 9 B at 50 (EUR 40 at 1.25), and a
 * divisor of 10. It selects C and A on the 2nd, A pays 2 on the 3rd, and the new shares count from the 5th.
 * D is too cheap, and E is not on the list.
 */
export function basketProject(entry: object = {}, files: Files = {}) {
  return folderWith({
    "indexwright.yaml": configOf({ plugin: "./basket.mjs", ...entry }),
    "basket.mjs": fixture("basket.js"),
    "data/securities.csv": `id,exchange,currency,country,name
A,XNYS,USD,US,Alder
B,XETR,EUR,DE,Birch
C,XNYS,USD,US,Cedar
D,XNYS,USD,US,Damson
E,XNYS,USD,US,Elm
`,
    "data/members.csv": `list,id,from\n${[..."ABCD"].map((id) => `eligible,${id},2021-01-01\n`).join("")}`,
    "data/actions.csv": "id,ex_date,type,amount\nA,2021-02-03,cash_dividend,2\n",
    "data/fx.csv": "date,base,quote,spot\n2021-01-05,EUR,USD,1.25\n2021-02-03,EUR,USD,1.3\n",
    "data/prices.csv": `date,id,close\n${Object.entries({
      "2021-01-05": [60, 40, 39, 8, 90],
      "2021-02-01": [50, 40, 48, 8, 90],
      "2021-02-02": [50, 40, 60, 8, 90],
      "2021-02-03": [49, 42, 60, 8, 90],
      "2021-02-04": [50, 42, 60, 8, 90],
      "2021-02-05": [50, 42, 66, 8, 90],
      "2021-02-08": [50, 42, 66, 8, 90],
    })
      .flatMap(([date, closes]) => closes.map((close, at) => `${date},${"ABCDE"[at]},${close}\n`))
      .join("")}`,
    ...files,
  });
}

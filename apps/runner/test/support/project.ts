import { fileURLToPath } from "node:url";
import { type Files, folderWith, read } from "./files.js";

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

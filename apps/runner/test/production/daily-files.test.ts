import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { indexwright, succeed } from "../support/command.js";
import { folderWith, read, write } from "../support/files.js";
import { market, projectWith } from "./project.js";

test("with the eve's cache, a new day is recorded as without it, and no old row changes unnoticed", () => {
  // Over 1,000 closes, so that they are cached.
  const cwd = projectWith(market("2023-03-30"), { indices: [{ plugin: "./alpha.mjs" }] });
  const cached = { cwd, env: { INDEXWRIGHT_CACHE: folderWith() } };
  const [header, ...lines] = read(cwd, "data/prices.csv").split("\n");
  rmSync(join(cwd, "data/prices.csv"));
  const deliver = (name: string, rows: string[]) =>
    write(cwd, { [`data/prices/${name}.csv`]: [header, ...rows].join("\n") });
  const rowOf = (date: string) => lines.find((line) => line.includes(date) && line.split(",").includes("A"));
  const dearer = (row: string) => row.replace(",100", ",101");
  const [late, changed] = [rowOf("2021-03-10"), rowOf("2021-04-14")];
  const isLast = (line: string) => line.includes("2023-03-30");
  const history = lines.filter((line) => !isLast(line) && line !== late);
  const hashIn = ({ stderr }) => /whose hash is (\w+)/.exec(stderr)[1];

  deliver("1", history);
  succeed(["publish"], cached);
  deliver("2", lines.filter(isLast));
  const hash = hashIn(succeed(["publish"], cached));
  // Any month with another hash than its rows' would now be recorded again.
  expect(hashIn(succeed(["publish"], { cwd }))).toBe(hash);

  deliver("3", [dearer(late)]);
  expect(indexwright(["publish"], cached).stderr).toContain("first day that would differ is 2021-03-10");

  deliver("1", history.with(history.indexOf(changed), dearer(changed)));
  deliver("3", [late]);
  expect(indexwright(["publish"], cached).stderr).toContain("first day that would differ is 2021-04-14");
});

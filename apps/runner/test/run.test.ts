import { expect, test } from "vitest";
import { succeed } from "./support/command.js";
import { read } from "./support/files.js";
import { smallProject } from "./support/project.js";

test("writes the result files and ends with a table", () => {
  const cwd = smallProject();
  const { stdout, stderr } = succeed(["run"], { cwd });
  expect(stdout).toBe(
    "series  period                    last level   return\n" +
      "SUM     2021-01-04 to 2021-01-06      110.00  +10.00%\n",
  );
  expect(stderr).toBe("Wrote the results to out\n");
  expect(read(cwd, "out/levels.csv")).toBe(`series,date,level,status,divisor,phase
SUM,2021-01-04,100.00,ok,,backtest
SUM,2021-01-05,104.00,ok,,backtest
SUM,2021-01-06,110.00,ok,,backtest
`);
  expect(read(cwd, "out/selections.csv")).toBe(`index,selection_date,adjustment_date,id,weight
SUM,2021-01-04,2021-01-04,A,0.5
SUM,2021-01-04,2021-01-04,B,0.5
`);
});

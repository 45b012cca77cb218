import { expect, it } from "vitest";
import { lines, read } from "./support.js";

it("gives each minor unit one spelling, and warns of a major unit that may stand for one", async () => {
  const rows = ["ZAc", "zac", "ILa", "kwf", "ZAr"].map((code, at) => `S${at},XJSE,${code},ZA`);
  const { column, found } = await read({ "securities.csv": lines("id,exchange,currency,country", ...rows) });
  expect(column("currency")).toEqual(["ZAC", "ZAC", "ILA", "KWF", "ZAR"]);
  expect(found).toEqual(["assumed-major-unit securities.csv 6"]);
});

it.each(["Unit", "Units", "Nominal"])("reads a rate's unit under the header %s", async (header) => {
  const { column } = await read({
    "fx.csv": lines(`date,base,quote,${header},spot`, "2021-03-10,JPY,SEK,100,7.1"),
  });
  expect(column("unit")).toEqual([100]);
});

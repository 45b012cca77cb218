import { formatDay } from "@indexwright/core";
import { rowsOf, standardTables } from "@indexwright/core/host";
import { describe, expect, it } from "vitest";
import { Cache, readDataset } from "../../src/index.js";
import { folderOf, lines, readPrices } from "./support.js";

describe("an id that looks like a blank", () => {
  const securities = (id) => lines("id,exchange,currency,country", `${id},XLON,GBP,GB`);

  it.each(["NULL", "null", "NaN", "nan", "NaT", "NA"])("is %s where securities lists it", async (id) => {
    const folder = folderOf({
      "securities.csv": securities(id),
      "prices/long.csv": lines("date,id,close", `2021-05-03,${id},7`, `2021-05-05,${id},${id}`),
      "prices/wide.csv": lines(`date,${id}`, "2021-05-04,8"),
    });
    for (const tables of [undefined, ["prices"]]) {
      const { dataset, findings } = await readDataset(folder, { tables });
      expect(findings).toEqual([]);
      expect(rowsOf(standardTables.prices, dataset.prices)).toMatchObject([
        { id, close: 7 },
        { id, close: 8 },
      ]);
    }
  });

  it("is a blank where it does not, whatever the cache has seen", async () => {
    const cache = new Cache({ folder: folderOf(), version: "1" });
    const rows = Array.from({ length: 1000 }, (_, day) => `${formatDay(day)},NULL,7`);
    const codesWith = async (id) => {
      const folder = folderOf({
        "securities.csv": securities(id),
        "prices.csv": lines("date,id,close", ...rows),
      });
      return new Set((await readDataset(folder, { cache })).findings.map(({ code }) => code));
    };
    expect(await codesWith("NULL")).toEqual(new Set());
    expect(await codesWith("K")).toEqual(new Set(["missing-value"]));
  });
});

describe("closes", () => {
  it.each(["closeunadj", "Unadjusted Close", "raw_close", "Close (as traded)"])(
    "come from %s rather than a plain close",
    async (header) => {
      const { column, found } = await readPrices(
        lines(`date,id,close,adj close,${header}`, "2021-05-03,K,6,5,18"),
      );
      expect([column("close"), found]).toEqual([[18], []]);
    },
  );

  it("come from the column that the setting names", async () => {
    const file = lines("date,id,close,closeunadj", "2021-05-03,K,6,18");
    expect((await readPrices(file, { columns: { close: "close" } })).column("close")).toEqual([6]);
  });

  it("bring their own volume, or a warning", async () => {
    const header = "date,id,close,closeunadj,volume";
    const own = await readPrices(lines(`${header},unadjustedVolume`, "2021-05-03,K,6,18,300,100"));
    expect([own.column("volume"), own.found]).toEqual([[100], []]);
    expect((await readPrices(lines(header, "2021-05-03,K,6,18,300"))).found).toEqual([
      "adjusted-volume prices.csv 1",
    ]);
  });

  it("are refused below 0 with a word on CRSP's midpoints", async () => {
    const { findings } = await readPrices(lines("date,id,close", "2021-05-03,K,-6", "2021-05-04,K,0"));
    expect(findings.map(({ remedy }) => remedy.includes("CRSP"))).toEqual([true, false]);
  });
});

it("takes nothing from the cache that the first reader left there", async () => {
  const cache = new Cache({ folder: folderOf(), version: "1" });
  const folder = folderOf({ "prices.csv": lines("date,id,close", "2021-05-03,K,6") });
  const { inputs } = await readDataset(folder);
  cache.set(["table", "prices", inputs, undefined], { table: { length: 0, columns: {} }, findings: [] });
  expect((await readDataset(folder, { cache })).dataset.prices.length).toBe(1);
});

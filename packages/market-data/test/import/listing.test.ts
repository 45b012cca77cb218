import { expect, it } from "vitest";
import { imported, oneDay } from "./support.js";

const securities = async (names, options = {}) =>
  (await imported(Object.fromEntries(names.map((name) => [name, oneDay])), options)).securities;

it.each([
  ["AB.L.csv", "AB.L,XLON,GBp,GB"],
  ["0005.HK (1).csv", "0005.HK,XHKG,HKD,HK"],
  ["ABC-DE-1d-2021.csv", "ABC.DE,XETR,EUR,DE"],
  ["NOVO-B.CO_history.csv", "NOVO-B.CO,XCSE,DKK,DK"],
  ["1234_T_2021-03-01.csv", "1234.T,XTKS,JPY,JP"],
  ["daily_adjusted_ABC.LON.csv", "ABC.LON,XLON,GBp,GB"],
  ["DA-T-T-2021-03-01.csv", "T,XNYS,USD,US"],
  ["ABC-B.csv", "ABC-B,XNYS,USD,US"],
  ["ABC.B.csv", "ABC.B,XNYS,USD,US"],
])("takes %s for %s", async (name, row) => {
  expect(await securities([name])).toEqual([row]);
});

it("says what it assumed of a listing", async () => {
  const { report } = await imported({ "AB.L.csv": oneDay, "CD.csv": oneDay, "EF.csv": oneDay });
  expect(report.assumptions).toEqual(
    expect.arrayContaining([
      { ids: ["AB.L"], message: expect.stringContaining("GBp is pence") },
      { ids: ["CD", "EF"], message: expect.stringContaining("no suffix is American") },
    ]),
  );
});

it("gives the flags to the tickers without a suffix, or to all if there is none", async () => {
  const flags = { exchange: "xnas", currency: "usd", country: "ie" };
  expect(await securities(["AB.L.csv", "CD.csv"], flags)).toEqual(["AB.L,XLON,GBp,GB", "CD,XNAS,USD,IE"]);
  expect(await securities(["AB.L.csv"], { currency: "GBP" })).toEqual(["AB.L,XLON,GBP,GB"]);
  expect(await securities(["AB.csv"], { exchange: "XLON", currency: "GBp" })).toEqual(["AB,XLON,GBp,GB"]);
});

it("takes the currency from an exchange that is given, and says so", async () => {
  const { securities, assumed } = await imported({ "1234.csv": oneDay }, { exchange: "XTKS" });
  expect(securities).toEqual(["1234,XTKS,JPY,JP"]);
  expect(assumed).toContain("in JPY");
});

it.each([
  ["AB.ZZ.csv", {}, "Give --exchange and --currency"],
  ["1234.csv", {}, "Give --exchange and --currency"],
  ["AB.csv", { currency: "EUR" }, "Give --exchange,"],
  ["AB.csv", { exchange: "XINV", currency: "EUR" }, "Give --country"],
  ["AB.csv", { currency: "dollars" }, '--currency "dollars" is not allowed'],
])("does not guess for %s with %o", async (name, flags, message) => {
  await expect(securities([name], flags)).rejects.toMatchObject({
    reason: "config",
    message: expect.stringContaining(message),
  });
});

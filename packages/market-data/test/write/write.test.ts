import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Decimal } from "@indexwright/core";
import { csvText, writeFiles } from "../../src/index.js";
import { describe, expect, it } from "vitest";
import { folderOf } from "../read/support.js";

describe("csvText", () => {
  const cell = (value) => csvText(["a"], [[value]]).slice(2, -1);

  it("writes plain decimals and blanks", () => {
    const row = [1e-8, 1e21, -0.5, new Decimal("1e-9"), "-12.50", true, undefined, null];
    expect(row.map(cell)).toEqual([
      "0.00000001",
      "1000000000000000000000",
      "-0.5",
      "0.000000001",
      "-12.50",
      "true",
      "",
      "",
    ]);
    expect(() => cell(NaN)).toThrow("NaN");
  });

  it("quotes what a spreadsheet would split", () => {
    expect(["a,b", 'a"b', "a\nb", "a;=1", "a\t=1"].map(cell)).toEqual([
      '"a,b"',
      '"a""b"',
      '"a\nb"',
      '"a;=1"',
      '"a\t=1"',
    ]);
  });

  it("keeps text from running as a formula, in the header too", () => {
    expect(["=1+1", "+1", "-1+1", "@SUM(A1)", " =1", "＝1", "A-"].map(cell)).toEqual([
      "'=1+1",
      "'+1",
      "'-1+1",
      "'@SUM(A1)",
      "' =1",
      "'＝1",
      "A-",
    ]);
    expect(csvText(["=a"], [])).toBe("'=a\n");
  });
});

describe("writeFiles", () => {
  it("replaces the files given, and leaves nothing else behind", async () => {
    const folder = folderOf({ "a.csv": "old", "other.txt": "kept" });
    await writeFiles(folder, { "a.csv": "new", "data/b.bin": Uint8Array.of(66) });
    expect(readdirSync(folder, { recursive: true }).sort()).toEqual([
      "a.csv",
      "data",
      join("data", "b.bin"),
      "other.txt",
    ]);
    expect(["a.csv", "data/b.bin"].map((name) => readFileSync(join(folder, name), "utf8"))).toEqual([
      "new",
      "B",
    ]);
  });

  it("changes nothing if the last file cannot be put in place", async () => {
    const folder = folderOf({ "a.csv": "old", "c.csv/inside": "" });
    await expect(writeFiles(folder, { "a.csv": "new", "b.csv": "new", "c.csv": "new" })).rejects.toThrow(
      /c\.csv: .*it is a folder/,
    );
    expect(readdirSync(folder).sort()).toEqual(["a.csv", "c.csv"]);
    expect(readFileSync(join(folder, "a.csv"), "utf8")).toBe("old");
  });
});

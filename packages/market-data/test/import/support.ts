import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { importFiles } from "../../src/import.js";
import { afterAll } from "vitest";

const root = mkdtempSync(join(tmpdir(), "indexwright-import-"));
afterAll(() => rmSync(root, { recursive: true, force: true }));

export const newFolder = () => mkdtempSync(join(root, "case-"));

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), Array.isArray(content) ? `${content.join("\n")}\n` : content);
  }
  return folder;
}

/** A file's lines, with the header. None if there is no such file. */
export const lines = (folder, file) =>
  existsSync(join(folder, file)) ? readFileSync(join(folder, file), "utf8").trimEnd().split("\n") : [];

/** Imports invented files, given as lines, and returns the report with each table's rows. */
export async function imported(files, options = {}) {
  const { into = join(newFolder(), "data") } = options;
  const report = await importFiles([write(newFolder(), files)], { ...options, into });
  const tables = ["securities", "prices", "actions", "fx"].map((name) => [
    name,
    lines(into, `${name}.csv`).slice(1),
  ]);
  return {
    ...Object.fromEntries(tables),
    report,
    into,
    codes: report.warnings.map(({ code }) => code),
    assumed: report.assumptions.map(({ message }) => message).join("\n"),
  };
}

export const YAHOO = "Date,Close,Adj Close,Volume";
export const YFINANCE = `${YAHOO},Dividends,Stock Splits`;

/** The smallest file that can be imported. */
export const oneDay = [YAHOO, "2021-03-01,10,10,500"];

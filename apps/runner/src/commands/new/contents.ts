import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { inventedMarket } from "@indexwright/testkit";
import { datasetFiles } from "../demo/files.js";
import type { Names } from "./names.js";
import { CORE_RANGE, RUNNER, type Setting } from "./setting.js";

const TEMPLATE = join(RUNNER.folder, "templates", "index");

/** The template's files by path, with their placeholders filled in. */
export function sourceFiles(
  { id, title }: Names,
  { packageName, commands }: Setting,
): Record<string, string> {
  const values: Readonly<Record<string, string>> = {
    INDEX_ID: id,
    INDEX_TITLE: title,
    PACKAGE_NAME: packageName,
    CORE_RANGE,
    NEXT_COMMANDS: commands.join("\n"),
  };
  const placeholder = new RegExp(Object.keys(values).join("|"), "g");
  return Object.fromEntries(
    readdirSync(TEMPLATE, { recursive: true, encoding: "utf8" })
      .filter((path) => statSync(join(TEMPLATE, path)).isFile())
      .map((path) => [
        path,
        readFileSync(join(TEMPLATE, path), "utf8").replace(placeholder, (name) => values[name]!),
      ]),
  );
}

/** The config of an index from rules, with the schema that gives an editor its completions. */
export function rulesFiles({ id }: Names): Record<string, string> {
  const read = (path: string): string => readFileSync(join(RUNNER.folder, path), "utf8");
  return {
    "indexwright.yaml": read("templates/rules/indexwright.yaml").replace("INDEX_ID", id),
    "indexwright.schema.json": read("indexwright.schema.json"),
  };
}

/** A small invented market that begins with the template's base date and has two reviews after it. */
export function dataFiles(): Record<string, string> {
  return datasetFiles(inventedMarket({ size: 16, start: "2021-01-04", to: "2021-06-30" }).tables);
}

import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";

/** What the report inlines, or the server's page loads. */
export interface Assets {
  readonly script: string;
  readonly styles: string;
}

const SOURCES = new URL("../../styles", import.meta.url);

/** The package comes with them bundled. A checkout bundles them afresh, so that they never lag behind its sources. */
export async function loadAssets(name: "report" | "watch"): Promise<Assets> {
  if (existsSync(SOURCES)) return (await import("./bundle.js")).bundleAssets(name);
  return JSON.parse(await readFile(new URL(`../../bundled/${name}.json`, import.meta.url), "utf8")) as Assets;
}

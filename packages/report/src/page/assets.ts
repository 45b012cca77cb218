import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";

/** What the page inlines. */
export interface Assets {
  readonly script: string;
  readonly styles: string;
}

const SOURCES = new URL("../../styles", import.meta.url);
const BUNDLED = new URL("../../bundled/assets.json", import.meta.url);

/** The package comes with them bundled. A checkout bundles them afresh, so that they never lag behind its sources. */
export async function loadAssets(): Promise<Assets> {
  if (existsSync(SOURCES)) return (await import("./bundle.js")).bundleAssets();
  return JSON.parse(await readFile(BUNDLED, "utf8")) as Assets;
}

// Writes the page's script and styles as the package ships them, so that users need no bundler.
import { mkdirSync, writeFileSync } from "node:fs";
import { bundleAssets } from "../dist/page/bundle.js";

mkdirSync("bundled", { recursive: true });
writeFileSync("bundled/assets.json", JSON.stringify(await bundleAssets()));

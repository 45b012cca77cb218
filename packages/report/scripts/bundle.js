// Writes the scripts and styles of the report and the server's page as the package ships them, so that users need no bundler.
import { mkdirSync, writeFileSync } from "node:fs";
import { bundleAssets } from "../dist/page/bundle.js";

mkdirSync("bundled", { recursive: true });
for (const name of ["report", "watch"])
  writeFileSync(`bundled/${name}.json`, JSON.stringify(await bundleAssets(name)));

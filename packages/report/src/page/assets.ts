import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** What the page inlines. */
export interface Assets {
  readonly script: string;
  readonly styles: string;
}

async function bundle(entry: string, banner = ""): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    absWorkingDir: fileURLToPath(new URL(".", import.meta.url)),
    banner: { js: banner },
    bundle: true,
    minify: true,
    format: "iife",
    write: false,
    // No tsconfig.json in a folder above may change the bytes.
    tsconfigRaw: {},
  });
  return outputFiles[0]!.text;
}

/** Bundles the compiled browser code when it is needed, which takes a moment and spares the package a build step. */
export async function bundleAssets(): Promise<Assets> {
  const [script, styles] = await Promise.all([
    bundle("../browser/main.js", "/* Includes uPlot, copyright Leon Sorokin, under the MIT licence. */"),
    bundle("../../styles/report.css"),
  ]);
  return { script, styles };
}

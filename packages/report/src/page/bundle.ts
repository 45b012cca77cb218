import { fileURLToPath } from "node:url";
import { build } from "esbuild";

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

/** Only a checkout has this file, and esbuild. */
export async function bundleAssets(): Promise<{ script: string; styles: string }> {
  const [script, styles] = await Promise.all([
    bundle("../browser/main.js", "/* Includes uPlot, copyright Leon Sorokin, under the MIT licence. */"),
    bundle("../../styles/report.css"),
  ]);
  return { script, styles };
}

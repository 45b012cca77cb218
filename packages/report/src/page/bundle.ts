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

const UPLOT = "uPlot, copyright Leon Sorokin";

const SOURCES = {
  report: { script: "../browser/main.js", styles: "report.css", includes: UPLOT },
  watch: {
    script: "../browser/watch/main.js",
    styles: "watch.css",
    includes: `${UPLOT}, and eventsource-parser, copyright Espen Hovlandsdal`,
  },
};

/** Only a checkout has this file, and esbuild. */
export async function bundleAssets(name: keyof typeof SOURCES): Promise<{ script: string; styles: string }> {
  const source = SOURCES[name];
  const [script, styles] = await Promise.all([
    bundle(source.script, `/* Includes ${source.includes}, under the MIT licence. */`),
    bundle(`../../styles/${source.styles}`),
  ]);
  return { script, styles };
}

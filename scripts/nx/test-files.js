// What a test file uses beyond its imports, judged by its text. In doubt it uses more, and so runs more often.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../support/packages.js";

/** The commands that load every bundled index, and outside cases, whose configs name them. */
const ALL_INDICES = /"(demo|plugins)"|demoFiles|bundledPlugins|INDEXWRIGHT_REFERENCE/;
const THE_COMMAND = /bin\/indexwright|@indexwright\/runner/;
const THE_CHECKOUT = /\.md\b|\bROOT\b/;

/** With the text of the test helpers that it imports. */
function textOf(file, seen = new Set()) {
  if (seen.has(file) || !existsSync(file)) return "";
  seen.add(file);
  const text = readFileSync(file, "utf8");
  const helpers = [...text.matchAll(/"(\.[^"]*)\.js"/g)]
    .flatMap(([, path]) => [".ts", ".js"].map((end) => join(dirname(file), path + end)))
    .filter((path) => /[\\/]test[\\/]/.test(path.slice(ROOT.length - 1)));
  return text + helpers.map((each) => textOf(each, seen)).join("");
}

/** A plugin is loaded by its name, so a test can use an index or the command without depending on it. */
function reachesBeyond(text, owner, packages) {
  const isRunner = Boolean(owner.bin);
  const others = packages.filter(({ name }) => name.includes("/index-") && name !== owner.name);
  const ids = others.map(({ name }) => name.split("/index-")[1]);
  if (!isRunner && THE_COMMAND.test(text)) return true;
  if (others.some(({ name }) => text.includes(name))) return true;
  const loadsPlugins =
    owner.name.endsWith("/project") || "@indexwright/project" in (owner.dependencies ?? {});
  return loadsPlugins && (ALL_INDICES.test(text) || ids.some((id) => text.toLowerCase().includes(id)));
}

/** The test files in a folder, by their path from the root. */
export function testFilesOf(folder, owner, packages) {
  if (!existsSync(join(ROOT, folder))) return [];
  return readdirSync(join(ROOT, folder), { recursive: true })
    .filter((path) => /\.test\.[jt]s$/.test(path))
    .map((path) => `${folder}/${path.replaceAll("\\", "/")}`)
    .sort()
    .map((path) => {
      const text = textOf(join(ROOT, path));
      const readsCheckout = THE_CHECKOUT.test(text);
      const readsDocs = /["`/]docs\//.test(text);
      return {
        path,
        readsCheckout,
        reachesBeyond: owner && (readsDocs || reachesBeyond(text, owner, packages)),
      };
    });
}

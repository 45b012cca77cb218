// Refuses a circle of imports, of types too, between a package's files or between the folders in its src/.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { workspacePackages } from "./support/packages.js";

const IMPORT = /(?:\bfrom |\bimport ?\(?)"(\.[^"]*)\.js"/g;

/** Each as [importer, imported], by their paths within the folder. */
function importsIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(".ts"))
    .map((path) => path.replaceAll("\\", "/"))
    .sort()
    .flatMap((path) =>
      [...readFileSync(join(folder, path), "utf8").matchAll(IMPORT)].map(([, target]) => [
        path,
        posix.join(posix.dirname(path), `${target}.ts`),
      ]),
    );
}

/** Files that lie directly in src/ are entries or shared by all, and belong to no folder. */
function betweenFolders(imports) {
  return imports
    .filter((pair) => pair.every((path) => path.includes("/")))
    .map((pair) => pair.map((path) => `${path.split("/")[0]}/`))
    .filter(([from, to]) => from !== to);
}

function circlesIn(imports) {
  const circles = [];
  const done = new Set();
  function visit(node, way) {
    if (way.includes(node)) circles.push([...way.slice(way.indexOf(node)), node].join(" → "));
    if (way.includes(node) || done.has(node)) return;
    const targets = new Set(imports.filter(([from]) => from === node).map(([, to]) => to));
    for (const target of targets) visit(target, [...way, node]);
    done.add(node);
  }
  for (const [from] of imports) visit(from, []);
  return circles;
}

const circles = workspacePackages()
  .filter(({ folder }) => existsSync(join(folder, "src")))
  .flatMap(({ folder, root }) => {
    const imports = importsIn(join(folder, "src"));
    return [...circlesIn(imports), ...circlesIn(betweenFolders(imports))].map((each) => `  ${root}: ${each}`);
  });

if (circles.length > 0) {
  console.error(`These import each other in a circle:\n${circles.join("\n")}`);
  console.error("Move what they share into a file that imports neither.");
  process.exitCode = 1;
}

// Packs every published package, as built, into the folder given, or into tarballs/.
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { publishedPackages, ROOT } from "./support/packages.js";
import { pnpm } from "./support/programs.js";

const [given] = process.argv.slice(2);
const folder = given ? resolve(process.env.INIT_CWD ?? ".", given) : join(ROOT, "tarballs");
const packages = publishedPackages();

// `npm install *.tgz` has to find one version of each package.
mkdirSync(folder, { recursive: true });
const stems = packages.map(({ name }) => name.replace("@", "").replace("/", "-"));
for (const file of readdirSync(folder)) {
  if (stems.includes(/^(.+)-\d+\.\d+\.\d+.*\.tgz$/.exec(file)?.[1])) rmSync(join(folder, file));
}

pnpm("--recursive", "run", "bundle");
pnpm(...packages.map(({ name }) => `--filter=${name}`), "pack", "--pack-destination", folder);
console.log(`Packed ${packages.length} packages into ${folder}`);

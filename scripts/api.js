// Writes the report of each published entry point's API, from the build. With --check, compares instead.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, relative } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { publishedPackages, ROOT } from "./support/packages.js";

const isCheck = process.argv.includes("--check");
const drafts = mkdtempSync(join(tmpdir(), "indexwright-api-"));
process.on("exit", () => rmSync(drafts, { recursive: true }));

const entryPoints = publishedPackages().flatMap(({ folder, exports }) =>
  Object.entries(exports)
    // What the packages share among themselves is not promised.
    .filter(([path, { types }]) => types && path !== "./internal")
    .map(([, { types }]) => ({ folder, types: join(folder, types), name: basename(types, ".d.ts") })),
);

function configOf({ folder, types, name }) {
  const compilerOptions = { target: "es2023", module: "nodenext", strict: true, skipLibCheck: true };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: drafts,
        reportTempFolder: drafts,
        // A type that an export mentions is promised too, whether or not it is exported.
        includeForgottenExports: true,
      },
      tsdocMetadata: { enabled: false },
    },
  });
}

/** Without the remarks on documentation, so that only a change to the API changes a report. */
function reportOf(entryPoint, compilerState) {
  const messageCallback = (message) => (message.handled = message.logLevel !== "error");
  const options = { compilerState, localBuild: true, messageCallback };
  if (!Extractor.invoke(configOf(entryPoint), options).succeeded) process.exit(1);
  const draft = readFileSync(join(drafts, `${entryPoint.name}.api.md`), "utf8");
  return draft.replace(/^ *\/\/ (@public|\(undocumented|\(No @packageDocumentation).*\n/gm, "");
}

const unbuilt = entryPoints.find(({ types }) => !existsSync(types));
if (unbuilt) {
  console.error(`There is no ${relative(ROOT, unbuilt.types)}. Run "npm run setup" first.`);
  process.exit(1);
}

const additionalEntryPoints = entryPoints.map(({ types }) => types);
const compilerState = CompilerState.create(configOf(entryPoints[0]), { additionalEntryPoints });
const changed = [];
for (const entryPoint of entryPoints) {
  const file = join(entryPoint.folder, "api", `${entryPoint.name}.api.md`);
  const report = reportOf(entryPoint, compilerState);
  if (existsSync(file) && readFileSync(file, "utf8").replaceAll("\r\n", "\n") === report) continue;
  changed.push(`  ${relative(ROOT, file)}`);
  if (isCheck) continue;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, report);
}

if (changed.length === 0) console.log(`The ${entryPoints.length} API reports are up to date.`);
else if (!isCheck) console.log(`Wrote:\n${changed.join("\n")}`);
else {
  console.error(`The public API differs from these reports:\n${changed.join("\n")}`);
  console.error(
    'If that is meant, run "npm run api", read the difference with git, and commit it with a changeset.',
  );
  process.exitCode = 1;
}

import { existsSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { refusal, succeed } from "../support/command.js";
import { folderWith, read, readRows, write } from "../support/files.js";
import { market, results, writeData } from "./project.js";

const PLUGINS = readFileSync(
  new URL("../../../../packages/ledger/test/support/plugins.js", import.meta.url),
  "utf8",
);

/** ALPHA as a package. What it keeps of its list is up to a dependency, and it leaves a mark when it is loaded. */
function release(version: string, kept: string) {
  const files = {
    "package.json": JSON.stringify({ name: "alpha", version, type: "module", exports: "./index.js" }),
    "index.js": `import { writeFileSync } from "node:fs";
      if (process.env.MARK) writeFileSync(process.env.MARK, "");
      export { basket as default } from "./plugins.js";`,
    "plugins.js": `import kept from "kept";\n${PLUGINS.replace("market.members(list)", "kept")}`,
    "node_modules/kept/package.json": '{ "name": "kept" }',
    "node_modules/kept/index.js": `module.exports = ${kept};`,
  };
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [`node_modules/alpha/${path}`, text]),
  );
}

it("lets a new version take over, and proves both from the ledger alone", () => {
  const cwd = folderWith({
    ...release("1.0.0", '["A", "C"]'),
    "indexwright.yaml": "indices: [{ plugin: alpha }]",
  });
  writeData(cwd, market().closes("A", { "2021-03-22": 110 }));
  succeed(["publish", "--to", "2021-03-05"], { cwd });

  // The old version goes under an alias.
  renameSync(join(cwd, "node_modules/alpha"), join(cwd, "node_modules/alpha-1"));
  write(cwd, {
    ...release("2.0.0", '["A"]'),
    "indexwright.yaml": "indices: [{ plugin: alpha-1, changes: [{ from: 2021-03-08, plugin: alpha }] }]",
  });
  succeed(["publish"], { cwd });
  expect(succeed(["verify"], { cwd }).stdout).toMatch(/ALPHA +23\n[^]*is verified/);
  succeed(["run", "--jobs", "2", "--out", "ran"], { cwd });
  expect(read(cwd, "ran/levels.csv")).toMatch("ALPHA,2021-03-22,1100.00");
  expect(JSON.parse(read(cwd, "ran/manifest.json")).indices[0]).toMatchObject({
    version: "1.0.0",
    changes: [{ from: "2021-03-08", name: "alpha", version: "2.0.0" }],
  });

  // The config stays, and names what is gone.
  for (const gone of ["node_modules", "data"]) rmSync(join(cwd, gone), { recursive: true });
  const options = { cwd, env: { MARK: join(cwd, "mark") } };
  expect(succeed(["export"], options).stderr).toMatch(
    /ALPHA is left out of the licensees' files.*--stored-code/,
  );
  expect(results(cwd, "out")).toEqual(results(cwd, "ran"));
  expect(refusal(1, ["verify"], options)).toMatch("--stored-code");
  expect(existsSync(options.env.MARK)).toBe(false);

  expect(succeed(["verify", "--stored-code"], options).stdout).toMatch(/ALPHA +23 +23\n[^]*is verified/);
  succeed(["export", "--stored-code"], options);
  expect(readRows(cwd, "out/close.csv")[0]).toMatchObject({
    series: "ALPHA",
    id: "A",
    weight: expect.stringMatching(/^1/),
  });
});

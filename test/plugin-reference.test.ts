import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ROOT } from "./support/workspace.js";

const PAGE = join(ROOT, "docs/plugin-reference.md");
const BLOCK = /(?<=^```ts\n).*?(?=\n```$)/gms;
/** An exported interface or type, with its comment. */
const DECLARATION =
  /^(?:\/\*\*(?:(?!\*\/)[^])*\*\/\n)?export (?:interface (\w+)[^]*?^\}|type (\w+)[^]*?;$)/gm;

const plugin = "packages/core/src/plugin";
const sources = [
  ...readdirSync(join(ROOT, plugin)).map((file) => join(plugin, file)),
  "packages/core/src/market/view.ts",
  "packages/calendars/src/schedule.ts",
];
const declarations = new Map(
  sources.flatMap((file) =>
    Array.from(readFileSync(join(ROOT, file), "utf8").matchAll(DECLARATION), ([text, name, alias]) => [
      name ?? alias,
      text.replace(/^export /m, ""),
    ]),
  ),
);
const page = readFileSync(PAGE, "utf8");
const namesIn = (code: string) => code.match(/(?<=^(?:interface|type) )\w+/gm) ?? [];

it("has each declaration as the source has it (vitest's --update rewrites the page)", async () => {
  const current = page.replace(BLOCK, (code) =>
    namesIn(code)
      .map((name) => declarations.get(name) ?? expect.fail(`The source has no ${name}.`))
      .join("\n\n"),
  );
  await expect(current).toMatchFileSnapshot(PAGE);
});

it("has every shape that those declarations name", () => {
  const code = page.match(BLOCK)!.join("\n");
  const shown = namesIn(code);
  expect(shown).toEqual(expect.arrayContaining(["Calculator", "MarketView", "Needs"]));
  const named = new Set(code.replace(/\/\*\*.*?\*\//gs, "").match(/\b[A-Z]\w+/g));
  const missing = [...named].filter((name) => declarations.has(name) && !shown.includes(name));
  // The pages on services and on the ledger have these.
  expect(missing.sort()).toEqual(["CodeCorrection", "Container"]);
});

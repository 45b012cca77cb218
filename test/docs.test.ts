import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { ROOT, run } from "./support/workspace.js";

const pages = run(ROOT, "git", "ls-files", "--cached", "--others", "--exclude-standard", "*.md")
  .trim()
  .split("\n")
  .filter((page) => !page.endsWith(".api.md") && existsSync(join(ROOT, page)));

function proseOf(path: string) {
  return readFileSync(path, "utf8").replace(/^```.*?^```$/gms, "");
}

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(path: string) {
  return [...proseOf(path).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function resolves(link: string, page: string) {
  const [file, anchor] = link.split("#");
  const target = file ? join(dirname(page), file) : page;
  return existsSync(target) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

it("has no relative link or anchor that leads nowhere", () => {
  const links = pages.flatMap((page) =>
    [...proseOf(join(ROOT, page)).matchAll(/\]\(([^)\s]+)\)|^\[[^\]]+\]: (\S+)$/gm)]
      .map(([, inline, defined]) => ({ page, link: inline ?? defined }))
      .filter(({ link }) => !/^[a-z]+:/.test(link)),
  );
  expect(links).toContainEqual({ page: "README.md", link: "docs/commands.md" });
  expect(links.filter(({ page, link }) => !resolves(link, join(ROOT, page)))).toEqual([]);
});

describe("the table of commands", () => {
  const help = (...command: string[]) =>
    run(ROOT, process.execPath, "scripts/indexwright.js", ...command, "--help");
  const rows = [...proseOf(join(ROOT, "docs/commands.md")).matchAll(/^\| \[`(\w+) .*$/gm)];

  it("has every command", () => {
    const commands = help().match(/(?<=^ {2})(?!help)[a-z]+/gm);
    expect(rows.map(([, command]) => command)).toEqual(commands);
  });

  it.each(rows.map(([row, command]) => [command, row]))("has every flag of %s", (command, row) => {
    const [, usage, , others] = row.split("|");
    const documented = (usage + others).match(/--[a-z-]+/g) ?? [];
    const declared = help(command).match(/(?<=^ {2})--[a-z-]+/gm) ?? [];
    expect(documented.toSorted()).toEqual(declared.toSorted());
  });
});

import { existsSync, readFileSync } from "node:fs";
import { z } from "@indexwright/core";
import { describe, expect, it } from "vitest";

/** The cells of the first table under a heading, without its header. */
function tableUnder(heading, page) {
  const [table] = page.slice(page.indexOf(`\n## ${heading}\n`)).match(/(^\|.*\n)+/m);
  const rows = table.trim().split("\n").slice(2);
  return rows.map((row) =>
    row
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

function defaultOf({ default: value, enum: choices = [], type }) {
  if (type === "object") return "see below";
  if (value === undefined) return "none";
  const others = choices.filter((choice) => choice !== value).map((choice) => `\`${choice}\``);
  const shown = Array.isArray(value) ? `[${value.join(", ")}]` : value;
  return `\`${shown}\`${others.length > 0 ? `, or ${others.join(", ")}` : ""}`;
}

describe.each(["buyjp", "buyjpuh", "solsdg", "solqis", "solfre"])("the page of %s", async (name) => {
  const { default: plugin } = await import(`../packages/index-${name}/src/index.ts`);
  const url = new URL(`../docs/indices/${name}.md`, import.meta.url);
  const page = readFileSync(url, "utf8");

  it("has each parameter as the schema declares it", () => {
    const { properties } = z.toJSONSchema(plugin.params, { io: "input" });
    const rows = Object.entries(properties).map(([key, each]) => [
      `\`${key}\``,
      defaultOf(each),
      each.description,
    ]);
    expect(tableUnder("Parameters", page)).toEqual(rows);
  });

  it("has the base, the launch and every identifier", () => {
    const { base, launch, series } = plugin.terms(plugin.params.parse({}));
    const identifiers = series.flatMap((each) => Object.values(each.identifiers ?? {}));
    for (const text of [`${base.level} on ${base.date}`, launch, ...identifiers])
      expect(page).toContain(text);
  });

  it("links only to source files that are there", () => {
    const links = [...page.matchAll(/\.\.\/\.\.\/packages\/[\w/.-]+/g)].map(([link]) => link);
    expect(links.length).toBeGreaterThan(0);
    expect(links.filter((link) => !existsSync(new URL(link, url)))).toEqual([]);
  });
});

import { type GivenParams, groupBy } from "@indexwright/core";
import type { ConfigIssue } from "@indexwright/core/host";
import { combinations, type Grid, labelOf, sizeOf, suffixOf } from "./grid.js";

function repeats(name: string, values: readonly unknown[]): ConfigIssue[] {
  const labels = values.map(labelOf);
  const seen = new Set<string>();
  return labels.flatMap((label, at) => {
    const message = `It gives the same id as an earlier value, ${label}. Keep one of them.`;
    const isRepeat = seen.has(label);
    seen.add(label);
    return isRepeat ? [{ path: ["grid", name, at], message }] : [];
  });
}

/** Moves an issue of a parameter that the grid sets to the value in the grid. */
function placed(issue: ConfigIssue, grid: Grid, variant: GivenParams): ConfigIssue {
  const [section, name = "", ...below] = issue.path;
  if (section !== "params" || !Object.hasOwn(grid, name)) return issue;
  const isOfName = below.length === 0 && issue.message.startsWith("Unknown key.");
  const value = isOfName ? [] : [grid[name]!.indexOf(variant[name])];
  return { ...issue, path: ["grid", name, ...value, ...below] };
}

/** The issues of all variants, each once. One that takes a combination of values names the first such variant. */
export function gridIssues(
  grid: Grid,
  fixed: GivenParams,
  issuesOf: (params: GivenParams) => ConfigIssue[],
): ConfigIssue[] {
  const own = Object.entries(grid).flatMap(([name, values]) => [
    ...(Object.hasOwn(fixed, name)
      ? [{ path: ["grid", name], message: "It is in params too. Keep one of them." }]
      : []),
    ...repeats(name, values),
  ]);
  const found = combinations(grid).flatMap((variant) =>
    issuesOf({ ...fixed, ...variant }).map((issue) => ({ issue: placed(issue, grid, variant), variant })),
  );
  const ofVariants = [...groupBy(found, ({ issue }) => JSON.stringify(issue)).values()].map((group) => {
    const { issue, variant } = group[0]!;
    const [section, name, value] = issue.path;
    const concerned = sizeOf(grid) / (section === "grid" && value !== undefined ? grid[name!]!.length : 1);
    if (group.length >= concerned) return issue;
    const others = group.length > 1 ? ` and ${group.length - 1} more` : "";
    return { ...issue, message: `${issue.message} This is in the variant ${suffixOf(variant)}${others}.` };
  });
  return [...own, ...ofVariants];
}

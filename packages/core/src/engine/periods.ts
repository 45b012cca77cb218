import { type Day, formatDay } from "@indexwright/calendars";
import { IndexwrightError } from "../errors.js";
import type { Handover } from "../plugin/method.js";
import type { IndexPlugin } from "../plugin/plugin.js";
import type { Terms } from "../plugin/terms.js";
import { configIssues } from "./config-issues.js";

/** Parameters as a user gives them: any that are left out take the guideline's value. */
export type GivenParams = Readonly<Record<string, unknown>>;

export interface PluginUse {
  readonly plugin: IndexPlugin;
  readonly params?: GivenParams;
}

export interface MethodChange {
  readonly from: Day;
  /** Takes over from the plugin before it. */
  readonly plugin?: IndexPlugin;
  readonly params?: GivenParams;
}

/** The plugin and the parameters that are in force from one day on. */
export interface Period extends Required<PluginUse> {
  readonly from: Day;
  readonly handover?: Handover;
}

/** Of the parameters that were set before a plugin took over, those that it has too. */
export function inheritedBy(plugin: IndexPlugin, params: GivenParams): GivenParams {
  const unknown = configIssues(plugin.params, params).flatMap(({ path, message }) =>
    path.length === 1 && message.startsWith("Unknown key.") ? path : [],
  );
  return Object.fromEntries(Object.entries(params).filter(([name]) => !unknown.includes(name)));
}

function periodAfter(last: Period, { from, plugin, params }: MethodChange): Period {
  if (from === last.from)
    throw new IndexwrightError("config", `Two changes are from ${formatDay(from)}.`, "Make them one.");
  if (!plugin) return { from, plugin: last.plugin, params: { ...last.params, ...params } };
  const inherited = inheritedBy(plugin, last.params);
  const lapsed = Object.keys(last.params).filter((name) => !(name in inherited));
  const handover = { previous: last.plugin.id, name: plugin.name, lapsed };
  return { from, plugin, params: { ...inherited, ...params }, handover };
}

/** Oldest first. The first has always been in force. */
export function periodsOf(
  { plugin, params = {} }: PluginUse,
  changes: readonly MethodChange[] = [],
): Period[] {
  const periods: Period[] = [{ from: -Infinity, plugin, params }];
  for (const change of changes.toSorted((a, b) => a.from - b.from))
    periods.push(periodAfter(periods.at(-1)!, change));
  return periods;
}

/** An index keeps its series and its base. Another guideline's plugin has a base of its own, which is not used. */
export function checkTerms(periods: readonly Period[], terms: readonly Terms[]): void {
  const seriesOf = ({ series }: Terms): string[] =>
    series.map((each) => [each.suffix, each.currency, each.returns, each.convertedFrom].join()).sort();
  for (const [at, { from, plugin }] of periods.entries()) {
    if (at === 0) continue;
    const hasBase = plugin.id === periods[at - 1]!.plugin.id;
    const fixedPart = (each: Terms): string =>
      JSON.stringify([hasBase && [each.base.date, each.base.level], seriesOf(each)]);
    if (fixedPart(terms[at]!) === fixedPart(terms[at - 1]!)) continue;
    const problem = `A change alters the base or the series, from ${formatDay(from)}.`;
    throw new IndexwrightError("config", problem, "Configure a new index for that.");
  }
}

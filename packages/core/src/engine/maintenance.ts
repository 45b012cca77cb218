import { figure } from "@indexwright/corporate-actions";
import { groupBy, sum } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import type { MarketView, Measure } from "../market/view.js";
import { refuseUnknownOptions } from "../options.js";
import type { Change, CloseInput, Maintainer } from "../plugin/maintainer.js";
import type { Held } from "../plugin/records.js";
import { compareToLimit } from "../selection/limits.js";

export interface MaintenanceRules {
  /** Gives a leaver's place to the best-ranked security that is not in. */
  readonly replace?: boolean;
  /** Weighs the holdings again at a close at which one of them weighs more than this fraction. */
  readonly reweighAbove?: number;
  /** The same at a close at which the weights over `above` sum to more than `total`. */
  readonly concentration?: { readonly above: number; readonly total: number };
  /** Applies both limits to the sums of groups, such as issuers, in place of single holdings. */
  readonly per?: (market: MarketView) => Measure<string>;
}

const percent = (fraction: number): string => `${figure(Number((fraction * 100).toFixed(8)))}%`;

/** The holdings' weights, summed by group. One without a group stands alone. */
function weightsOf({ market, holdings }: CloseInput, { per }: MaintenanceRules): readonly Held[] {
  if (!per) return holdings;
  const groupOf = per(market);
  const groups = groupBy(holdings, (each) => groupOf(each.id) ?? each);
  return Array.from(groups.values(), (lines) => ({
    id: lines.map(({ id }) => id).join(" + "),
    weight: sum(lines.map(({ weight }) => weight)),
  }));
}

function breach(input: CloseInput, rules: MaintenanceRules): Change | undefined {
  const { reweighAbove = 1, concentration } = rules;
  const weights = weightsOf(input, rules);
  const over = (limit: number): Held[] => weights.filter(({ weight }) => compareToLimit(weight, limit) > 0);
  const change = (limit: string, among: readonly Held[]): Change => {
    const listed = among.map(({ id, weight }) => `${id} at ${percent(weight)}`).join(", ");
    return { reason: `Over the limit of ${limit} at the close: ${listed}.`, reweigh: true };
  };
  if (over(reweighAbove).length > 0) return change(percent(reweighAbove), over(reweighAbove));
  if (!concentration) return undefined;
  const { above, total } = concentration;
  if (compareToLimit(sum(over(above).map(({ weight }) => weight)), total) <= 0) return undefined;
  return change(`${percent(total)} for all weights over ${percent(above)} together`, over(above));
}

function checkFraction(name: string, value: number): void {
  if (value > 0 && value <= 1) return;
  throw new IndexwrightError("plugin", `${name} is ${value}.`, "Give a fraction, such as 0.12 for 12%.");
}

/**
 * The usual changes between reviews.
 *
 * @example
 * ```ts
 * container.register(MAINTAINER, { useValue: maintenance({ replace: true, reweighAbove: 0.12 }) });
 * ```
 */
export function maintenance(rules: MaintenanceRules): Maintainer {
  refuseUnknownOptions("maintenance", rules, ["replace", "reweighAbove", "concentration", "per"]);
  const { replace, reweighAbove, concentration } = rules;
  if (reweighAbove !== undefined) checkFraction("reweighAbove", reweighAbove);
  if (concentration) {
    refuseUnknownOptions("The concentration of maintenance", concentration, ["above", "total"]);
    checkFraction("The concentration's above", concentration.above);
    checkFraction("The concentration's total", concentration.total);
  }
  const watches = (reweighAbove ?? concentration) !== undefined;
  if (!replace && !watches) return { atClose: () => undefined };
  return {
    ...(replace && { replace: ({ candidates }) => candidates()[0]?.id }),
    ...(watches && { atClose: (input) => breach(input, rules) }),
  };
}

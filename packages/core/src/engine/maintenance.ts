import { figure } from "@indexwright/corporate-actions";
import { IndexwrightError } from "../errors.js";
import { refuseUnknownOptions } from "../options.js";
import type { Change, CloseInput, Maintainer } from "../plugin/maintainer.js";
import { compareToLimit } from "../selection/limits.js";

export interface MaintenanceRules {
  /** Gives a leaver's place to the best-ranked security that is not in. */
  readonly replace?: boolean;
  /** Weighs the holdings again at a close at which one of them weighs more than this fraction. */
  readonly reweighAbove?: number;
}

const percent = (fraction: number): string => `${figure(Number((fraction * 100).toFixed(8)))}%`;

function breach({ holdings }: CloseInput, limit: number): Change | undefined {
  const over = holdings.filter(({ weight }) => compareToLimit(weight, limit) > 0);
  if (over.length === 0) return undefined;
  const weights = over.map(({ id, weight }) => `${id} at ${percent(weight)}`).join(", ");
  return { reason: `Over the limit of ${percent(limit)} at the close: ${weights}.`, reweigh: true };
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
  refuseUnknownOptions("maintenance", rules, ["replace", "reweighAbove"]);
  const { replace, reweighAbove: limit } = rules;
  if (limit !== undefined && !(limit > 0 && limit <= 1))
    throw new IndexwrightError(
      "plugin",
      `reweighAbove is ${limit}.`,
      "Give a fraction, such as 0.12 for 12%.",
    );
  if (!replace && limit === undefined) return { atClose: () => undefined };
  return {
    ...(replace && { replace: ({ candidates }) => candidates()[0]?.id }),
    ...(limit !== undefined && { atClose: (input) => breach(input, limit) }),
  };
}

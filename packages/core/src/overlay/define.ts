import { EVERY_MONTH, lastDayOf, monthlySchedule, weekdays } from "@indexwright/calendars";
import type { IndexPlugin } from "../plugin/plugin.js";
import type { Needs, Terms } from "../plugin/terms.js";
import { CALCULATOR } from "../plugin/tokens.js";
import { overlayCalculator } from "./calculator.js";
import type { OverlayFormula } from "./overlay.js";
import type { OverlayParams } from "./params.js";

/** An overlay's formula, with those parts of a plugin that only it can know. */
export interface Overlay<Params, Memory>
  extends
    OverlayFormula<Params, Memory>,
    Pick<IndexPlugin<Params>, "id" | "name" | "core" | "params" | "example" | "corrections">,
    Partial<Pick<IndexPlugin<Params>, "schedule">> {
  /** What it reads besides its underlying and its rate. */
  needs?(params: Params): Needs;
  /** What a guideline fixes, such as a base date, in place of what the parameters say. */
  terms?(params: Params): Partial<Terms>;
}

/**
 * A plugin that has a level on each day on which its underlying has one.
 *
 * @example A return in excess of cash:
 * ```ts
 * export default defineOverlay({
 *   id: "EXCESS",
 *   name: "Excess return",
 *   core: "^1.1.0",
 *   params: z.strictObject({ ...overlayParams, ...interestParams(360) }),
 *   move: ({ previous: { level }, change, rate, years }) => ({
 *     parts: [part("Underlying return", [level, change]), part("Funding", [level, rate.neg(), years])],
 *   }),
 * });
 * ```
 */
export function defineOverlay<Params extends OverlayParams, Memory = never>(
  overlay: Overlay<Params, Memory>,
): IndexPlugin<Params> {
  const { id, name, core, params, example, corrections } = overlay;
  return {
    id,
    name,
    core,
    params,
    example: { underlying: "UNDERLYING", ...example },
    ...(corrections && { corrections }),
    terms: (given) => ({
      base: { date: "1800-01-01", level: given.baseLevel, isEarliest: true },
      launch: given.launch,
      series: [{ currency: given.currency ?? "", returns: given.returns }],
      follows: given.underlying,
      ...overlay.terms?.(given),
    }),
    needs(given) {
      const { underlyings = [], rates = [], ...rest } = overlay.needs?.(given) ?? {};
      return {
        ...rest,
        underlyings: [{ series: given.underlying }, ...underlyings],
        rates: given.rate === undefined ? rates : [given.rate, ...rates],
      };
    },
    schedule: (given, exchanges) =>
      overlay.schedule?.(given, exchanges) ??
      monthlySchedule({ calendar: weekdays, months: EVERY_MONTH, anchor: lastDayOf(weekdays) }),
    register(container, given) {
      container.register(CALCULATOR, { useValue: overlayCalculator(overlay, given) });
    },
  };
}

import {
  Decimal,
  defineOverlay,
  EVERY_MONTH,
  figure,
  formatDay,
  type IndexPlugin,
  lastDayOf,
  monthlySchedule,
  part,
  round,
  weekdays,
} from "@indexwright/core";
import { type Params, params } from "./params.js";
import { marked, open, type Period } from "./period.js";

/** More than a month has. */
const DAYS_BACK = 40;

/** I = I(0) × (U/U(0) + ratio × Σ w × S(0) × (1/FFX(0) − 1/FFX)). */
const plugin: IndexPlugin<Params> = defineOverlay<Params, Period>({
  id: "HEDGED",
  name: "Monthly currency hedged index",
  core: "^1.1.0",
  params,
  needs: ({ underlying, currency, calendar }) => ({
    tables: ["fx"],
    exchanges: calendar === "weekdays" ? [] : [calendar],
    underlyings: [{ series: underlying, currency }],
  }),
  schedule(params, exchanges) {
    const calendar = params.calendar === "weekdays" ? weekdays : exchanges.tradingDays(params.calendar);
    return monthlySchedule({ calendar, months: EVERY_MONTH, anchor: lastDayOf(calendar) });
  },

  move(today, _, before) {
    const { period, growth } = marked(before!, today);
    const hedges = period.legs.map(({ currency, amount, last }, at) => {
      const [from, to] = [new Decimal(before!.legs[at]!.last), new Decimal(last)];
      const remark = `as the forward goes from ${figure(from)} to ${figure(to)}`;
      return part(
        `Hedge impact, ${currency}`,
        [period.level, amount, to.minus(from).div(from.times(to))],
        remark,
      );
    });
    const gain = today.underlying.minus(today.previous.underlying);
    return {
      parts: [part("Underlying return", [period.level, [gain, period.underlying]]), ...hedges],
      level: growth.times(period.level),
      memory: period,
    };
  },
  close(today, params, period) {
    if (!period && params.returnPlaces !== undefined)
      today.warn("unused-parameter", "returnPlaces has no effect, as the formula takes no daily return.");
    return period && today.day < period.end ? period : open(today, params);
  },

  // The open hedge is rebuilt from the last roll, and scaled to the opening level.
  takeOver(today, params) {
    const monthEnd = today.schedule.onOrBefore(today.day).adjustmentDay;
    const levels = today.history(DAYS_BACK);
    const { day, value } = levels.find((each) => each.day >= monthEnd)!;
    if (levels[0]!.day > monthEnd) {
      const message = `${params.underlying} does not reach back to the month's end, ${formatDay(monthEnd)}, so the hedge is taken to have opened on ${formatDay(day)}. If it was open before, add the earlier levels to the levels table.`;
      today.warn("short-hedge-period", message);
    }
    const roll = { ...today, day, market: today.market.on(day), underlying: value, estimate: () => {} };
    const { period, growth } = marked(open(roll, params), today);
    const places = params.chain === "published" ? params.places : undefined;
    return { ...period, level: round(today.level.div(growth), places).toString() };
  },
});

export default plugin;

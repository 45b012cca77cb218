import {
  CALCULATOR,
  definePlugin,
  firstDayOf,
  isExit,
  monthlySchedule,
  SELECTOR,
  sum,
  WEIGHTER,
  weekdays,
  z,
} from "@indexwright/core";

const valueOf = (ids, market, priceOf = (id) => market.price(id)) =>
  sum(ids.map((id) => priceOf(id) * market.rate(market.security(id).currency, "USD")));

/** Yesterday's close after today's actions. A price version bears the ordinary dividends. */
function theoreticalPrice(id, market, since, ignored) {
  return market
    .actions(since, id)
    .filter((action) => !isExit(action) && action.type !== "cash_dividend" && !ignored.includes(action.type))
    .reduce((price, action) => market.effect(action, price)?.price ?? price, market.on(since).exactPrice(id))
    .toNumber();
}

/** One share of each member, and a divisor that takes up every change. The options break it. */
export function priceWeighted({ ignored = [], keepsDivisor = false } = {}) {
  function close(state, { day, market, series, targets }, level) {
    const ids = targets.at(-1)?.members.map(({ id }) => id) ?? state.ids;
    const divisor = keepsDivisor && state.divisor ? state.divisor : valueOf(ids, market) / level;
    return {
      state: { day, ids, divisor },
      levels: [{ series: series[0].name, level: level.toFixed(2), status: "ok" }],
    };
  }
  return {
    start: (input, baseLevel) => close({}, input, baseLevel),
    step(state, input) {
      const { market } = input;
      const before = market.on(state.day);
      const opening = valueOf(state.ids, before, (id) => theoreticalPrice(id, market, state.day, ignored));
      const divisor = (state.divisor * opening) / valueOf(state.ids, before);
      return close({ ...state, divisor }, input, valueOf(state.ids, market) / divisor);
    },
  };
}

export const membersOf = (ids) => ({ members: ids.map((id) => ({ id })), funnel: [] });

/** A sound plugin that holds every security, reviewed on each month's first weekday, but for the parts that are given. */
export function testPlugin({ select, weigh, calculator = priceWeighted, needs = {} } = {}) {
  return definePlugin({
    id: "TEST",
    name: "Test",
    core: "^1.0.0",
    params: z.object({ base: z.number().default(1000) }),
    terms: ({ base }) => ({
      base: { date: "2021-03-01", level: base },
      series: [{ currency: "USD", returns: "price" }],
    }),
    needs: () => needs,
    schedule: () =>
      monthlySchedule({
        calendar: weekdays,
        months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
        anchor: firstDayOf(weekdays),
      }),
    register(container) {
      container.register(SELECTOR, {
        useValue: {
          select: select ?? (({ market }) => membersOf(market.ids().filter((id) => !market.exit(id)))),
        },
      });
      container.register(WEIGHTER, {
        useValue: {
          weigh: weigh ?? (({ members }) => members.map(({ id }) => ({ id, weight: 1 / members.length }))),
        },
      });
      container.register(CALCULATOR, { useValue: calculator() });
    },
  });
}

/** Follows TEST, less a fee on each calculation day. */
export function overlay(fee = 0) {
  const report = (state, { series }) => ({
    state,
    levels: [{ series: series[0].name, level: state.level.toFixed(2), status: "ok" }],
  });
  const underlying = ({ market }) => market.level("TEST").value.toNumber();
  return {
    ...testPlugin({ needs: { underlyings: [{ series: "TEST" }] } }),
    id: "OVER",
    register: (container) =>
      container.register(CALCULATOR, {
        useValue: {
          start: (input, level) => report({ level, last: underlying(input) }, input),
          step: ({ level, last }, input) =>
            report({ level: level * (underlying(input) / last - fee), last: underlying(input) }, input),
        },
      }),
  };
}

import type { Action, Day, Market, MarketView } from "@indexwright/core";
import { majorUnit, numbers, runsOf, wholeNumbers } from "@indexwright/core/host";

/** Later than any data, for a view that sees all of it. */
export const END_OF_TIME: Day = 1_000_000;

export interface NeededRate {
  readonly kind: "spot" | "forward";
  readonly base: string;
  readonly quote: string;
}

/** The day up to which every pair of the fx table is complete, so that no rate can be missing. */
export function ratesCompleteThrough({ dataset: { fx } }: Market): Day {
  if (!fx) return Infinity;
  const [days, forwards] = [wholeNumbers(fx, "date"), numbers(fx, "forward_1m")];
  let through = Infinity;
  for (const [, start, end] of runsOf(fx.columns.base)) {
    for (const [, from, to] of runsOf(fx.columns.quote, start, end)) {
      const lastForward = forwards?.subarray(from, to).findLastIndex((rate) => !Number.isNaN(rate)) ?? -1;
      through = Math.min(through, days![lastForward < 0 ? to - 1 : from + lastForward]!);
    }
  }
  return through;
}

/** The object with some of its methods replaced. Its own methods still reach its private fields. */
function overriding<Target extends object>(target: Target, methods: Partial<Target>): Target {
  return new Proxy(target, {
    get(_, key) {
      const value: unknown = Reflect.get(Object.hasOwn(methods, key) ? methods : target, key);
      return typeof value === "function" ? (value.bind(target) as unknown) : value;
    },
  });
}

/** The same market, which tells of each rate that it is asked for. Only a calculator knows which it needs. */
export function watchingRates(market: Market, onRate: (rate: NeededRate) => void): Market {
  const watch = (view: MarketView): MarketView => {
    const telling =
      <Result>(kind: NeededRate["kind"], ask: (base: string, quote: string, places?: number) => Result) =>
      (base: string, quote: string, places?: number): Result => {
        onRate({ kind, base, quote });
        return ask(base, quote, places);
      };
    return overriding(view, {
      rate: telling("spot", view.rate.bind(view)),
      exactRate: telling("spot", view.exactRate.bind(view)),
      forward: telling("forward", view.forward.bind(view)),
    });
  };
  return overriding(market, { on: (day) => watch(market.on(day)) });
}

/** The last day that has the rate, by any route. */
export function lastDayOf(market: Market, { kind, base, quote }: NeededRate): Day | undefined {
  const all = market.on(END_OF_TIME);
  return (kind === "spot" ? all.exactRate(base, quote) : all.forward(base, quote))?.day;
}

/** The rate at which an action's terms convert, if they do. The market looks it up itself, so no watcher hears of it. */
export function rateOfTerms(action: Action, view: MarketView): NeededRate | undefined {
  const currencyOf = (id: string): string => view.security(id).currency;
  const [base, quote] =
    action.type === "rename"
      ? [currencyOf(action.id), currencyOf(action.newId)]
      : [
          "quoted" in action && action.quoted?.price ? action.quoted.currency : undefined,
          currencyOf("child" in action ? action.child : action.id),
        ];
  return base === undefined || majorUnit(base)[0] === majorUnit(quote)[0]
    ? undefined
    : { kind: "spot", base, quote };
}

import {
  addMonths,
  basketCalculator,
  CALCULATOR,
  definePlugin,
  equalWeights,
  firstDayOf,
  Funnel,
  monthlySchedule,
  param,
  SELECTOR,
  type Selector,
  weekdays,
  WEIGHTER,
  z,
} from "@indexwright/core";

export default definePlugin({
  id: "LOWVOL",
  name: "Low Volatility Index",
  core: "^1.0.0",
  params: z.strictObject({
    size: param.count(40, "Securities to select"),
    volatilityMonths: param.count(12, "Months over which volatility is measured"),
    reviewMonths: param.months([1, 4, 7, 10], "Months whose first weekday has a review"),
  }),
  terms: () => ({
    base: { date: "2006-04-03", level: 100 },
    series: [{ currency: "USD", returns: "price" }],
  }),
  // Share counts only break ties. Without them the lower id wins.
  needs: () => ({ tables: ["securities", "prices"], optionalFields: ["shares_outstanding"] }),
  schedule: ({ reviewMonths }) =>
    monthlySchedule({ calendar: weekdays, months: reviewMonths, anchor: firstDayOf(weekdays) }),
  register(container, { size, volatilityMonths }) {
    const selector: Selector = {
      select({ market }) {
        const volatility = market.volatility(addMonths(market.day, -volatilityMonths));
        return Funnel.of(market)
          .has(`${volatilityMonths} months of closes`, volatility)
          .top("Volatility", volatility, size, { lowest: true, tieBreak: market.marketCap("USD") })
          .selection();
      },
    };
    container.register(SELECTOR, { useValue: selector });
    container.register(WEIGHTER, { useValue: { weigh: equalWeights } });
    container.register(CALCULATOR, { useValue: basketCalculator({}) });
  },
});

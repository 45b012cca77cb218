import { runIndex } from "@indexwright/testkit";
import { expect, it } from "vitest";
import { basketCalculator, CALCULATOR, Decimal } from "../../src/index.js";
import { basketPlugin, march } from "../support/basket.js";

const cappedAt105 = (view) => ({
  price: (id) => Math.min(view.price(id), 105),
  exactPrice: (id) => Decimal.min(view.exactPrice(id), 105),
});

it.each([
  ["alters", (view) => Object.assign(view.on(view.day), cappedAt105(view))],
  [
    "wraps",
    (view) =>
      new Proxy(view, { get: (_, key) => cappedAt105(view)[key] ?? view[key].bind?.(view) ?? view[key] }),
  ],
])("values a basket at the prices of a plugin that %s the view", (_, withOwnPrices) => {
  const stock = basketCalculator({ initialDivisor: 1 });
  const step = (state, input) => stock.step(state, { ...input, market: withOwnPrices(input.market) });
  const plugin = basketPlugin();
  const register = (container) =>
    plugin.register({
      register: (token, stage) =>
        container.register(token, token === CALCULATOR ? { useValue: { ...stock, step } } : stage),
    });
  const { records } = runIndex(
    { ...plugin, register },
    march("2021-03-02").closes("A", { "2021-03-02": 120 }),
  );
  // 10 × 105 + 10 × 100.
  expect(records.at(-1).levels[0].level).toBe("2050.00");
});

import { describe, expect, it, vi } from "vitest";
import {
  basketCalculator,
  CALCULATOR,
  configureIndex,
  definePlugin,
  equalWeights,
  provide,
  SELECTOR,
  serviceToken,
  shared,
  WEIGHTER,
  z,
} from "../../src/index.js";

const SERVICE = serviceToken<{ size: number }>("test.service");

/** Its selector and weighter show which service they got. */
function sharing() {
  const register = vi.fn((container, { size }) => {
    container.register(
      SERVICE,
      shared(() => ({ size })),
    );
    container.register(SELECTOR, { useFactory: (from) => ({ select: vi.fn(), got: from.resolve(SERVICE) }) });
    container.register(WEIGHTER, {
      useFactory: (from) => ({ weigh: equalWeights, got: from.resolve(SERVICE) }),
    });
    container.register(CALCULATOR, { useValue: basketCalculator() });
  });
  return definePlugin({
    id: "X",
    name: "X",
    core: "*",
    params: z.strictObject({ size: z.number().default(1) }),
    terms: () => ({
      base: { date: "2024-01-02", level: 100 },
      series: [{ currency: "USD", returns: "price" }],
    }),
    needs: () => ({}),
    schedule: vi.fn(),
    register,
  });
}

const got = (config) =>
  configureIndex(config).methods.map(({ selector, weighter }) => [selector.got, weighter.got]);

describe("a plugin's container", () => {
  it("is filled once for each method, whose stages share a service", () => {
    const plugin = sharing();
    const [first, second] = got({ plugin, changes: [{ from: 20_000, params: { size: 2 } }] });
    expect(plugin.register).toHaveBeenCalledTimes(2);
    expect(first[0]).toBe(first[1]);
    expect(second).toEqual([{ size: 2 }, { size: 2 }]);
  });

  it("serves two replaced stages, unless their parameters differ", () => {
    const plugin = sharing();
    const [[a, b]] = got({
      plugin: sharing(),
      selector: { plugin },
      weighter: { plugin, params: { size: 1 } },
    });
    expect(a).toBe(b);
    expect(got({ plugin, weighter: { plugin, params: { size: 3 } } })).toEqual([[{ size: 1 }, { size: 3 }]]);
  });

  it("has the host's service in place of its own, for that index alone", () => {
    const plugin = sharing();
    expect(got({ plugin, services: [provide(SERVICE, { size: 9 })] })).toEqual([[{ size: 9 }, { size: 9 }]]);
    expect(got({ plugin })).toEqual([[{ size: 1 }, { size: 1 }]]);
  });

  it("takes no stage as a service", () => {
    const services = [provide(WEIGHTER, { weigh: equalWeights })];
    expect(() => configureIndex({ plugin: sharing(), services })).toThrow("A weighter is no service");
  });
});

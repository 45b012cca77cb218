import { expect, it } from "vitest";
import { stageCapped } from "../../src/index.js";

const after = (percents: number[], ...stages) =>
  stageCapped(
    percents.map((each, at) => ({ id: "ABCDEF"[at], weight: each / 100 })),
    stages,
  ).map(({ weight }) => Number((weight * 100).toFixed(8)));

it("leaves weights at the trigger alone, though they are over the cap", () => {
  expect(after([40, 35, 25], { when: 0.4, to: 0.35 })).toEqual([40, 35, 25]);
});

it("holds every weight to the cap once one is over the trigger", () => {
  expect(after([41, 35, 24], { when: 0.4, to: 0.35 })).toEqual([35, 35, 30]);
});

it("cuts the largest together, and lets no other pass them", () => {
  // C would get 50 × 16/40 = 20, which is B's weight and so the most. With others, D, E and F share 50 − 17.
  const stage = { largest: 2, when: 0.55, to: 0.5 };
  expect(after([36, 24, 16, 8, 8, 8], stage)).toEqual([30, 20, 20, 10, 10, 10]);
  expect(after([36, 24, 22, 6, 6, 6], stage)).toEqual([30, 20, 20, 10, 10, 10]);
  expect(after([36, 24, 16, 8, 8, 8], { ...stage, others: 0.17 })).toEqual([30, 20, 17, 11, 11, 11]);
});

it("lets no other become large", () => {
  const stage = { above: 0.17, when: 0.55, to: 0.5 };
  expect(after([36, 24, 16, 8, 8, 8], stage)).toEqual([30, 20, 17, 11, 11, 11]);
});

it("says what cannot be met, and refuses a stage that makes no sense", () => {
  expect(() => after([50, 50], { when: 0.4, to: 0.35 })).toThrow("2 weights of at most 35% to make up 100%");
  expect(() => after([50, 50], { when: 24, to: 20 })).toThrow("Give fractions");
});

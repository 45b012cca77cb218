import { datasetFromRows, Market } from "@indexwright/core";
import { expect, it } from "vitest";
import { checkDataset } from "../../src/check/check-dataset.js";

it("warns once of each interest rate that looks like a percentage", () => {
  const given = { FRACTION: [0.0525, -0.0075], NEGATIVE: [-0.5], PERCENT: [5.25, 5.5] };
  const rates = Object.entries(given).flatMap(([name, values]) =>
    values.map((rate, at) => ({ name, date: `2024-02-0${at + 1}`, rate })),
  );
  expect(checkDataset(Market.of(datasetFromRows({ rates }))).map(({ message }) => message)).toEqual([
    "The rate NEGATIVE is -0.5, which is -50% a year. It looks like a percentage.",
    "The rate PERCENT is 5.25, which is 525% a year. It looks like a percentage.",
  ]);
});

import { describe, expect, it } from "vitest";
import { fall, marketOf, run } from "./support/market.js";

const AREAS = "Controversial business areas";
const FOSSIL = "Fossil fuel production";

/** The guideline's table, as the highest share of net sales that passes here and the lowest that does not. */
const SALES = [
  [0, 0.0001, "alcohol_production gambling_controversial military_production military_trade"],
  [0, 0.0001, "pornography_production tobacco_production tobacco_trade"],
  [0.0499, 0.05, "alcohol_trade chlorinated_hydrocarbons_production hydraulic_fracturing oil_sands"],
  [0.0499, 0.05, "gambling_other gmo_production gmo_trade nuclear_production nuclear_trade"],
  [0.0499, 0.05, "pesticides_production pornography_total pornography_trade"],
  [0.0999, 0.1, "gmo_use"],
  [0.2999, 0.3, "fossil_fuel_services fossil_fuel_total"],
];

/** A field, a value that passes, one that does not, and the rule. */
const BOUNDARIES = [
  ["sdg_contribution", 0.1, 0.0999, "SDG contribution"],
  ["sdg_limited_obstruction", 0.05, 0.0501, "Limited SDG obstruction"],
  ["sdg_significant_obstruction", 0, 0.0001, "Significant SDG obstruction"],
  // Two below B are B- and C+, and B is two below A-.
  ["esg_rating", "C+", "C", "ESG rating"],
  ["esg_prime_threshold", "A-", "A", "ESG rating"],
  ...["human_rights", "labour_rights", "environment", "business_malpractice"].map((theme) => [
    `controversy_${theme}`,
    "severe",
    "very_severe",
    "Controversial business practices",
  ]),
  ["sales_fossil_fuel_production", 0.2999, 0.3, FOSSIL],
  ...["coal", "oil", "gas", "fossil_fuels"].map((fuel) => [`world_share_${fuel}`, 0.0099, 0.01, FOSSIL]),
  ...SALES.flatMap(([passes, fails, areas]) =>
    areas.split(" ").map((area) => [`sales_${area}`, passes, fails, AREAS]),
  ),
];

const withFacts = (byId) =>
  marketOf(Object.fromEntries(Object.entries({ CLEAN: {}, ...byId }).map(([id, facts]) => [id, { facts }])));

describe("the screen", () => {
  const cases = BOUNDARIES.flatMap(([field, passes, fails]) => [
    [`${field} in`, { [field]: passes }],
    [`${field} out`, { [field]: fails }],
  ]);
  const result = run(withFacts(Object.fromEntries(cases)), { yieldCount: 100, components: 100 });

  it.each(BOUNDARIES)("lets %s be %s, but not %s", (field, _passes, _fails, rule) => {
    expect(result.weights()).toHaveProperty([`${field} in`]);
    expect(fall(result, `${field} out`).rule).toBe(rule);
  });

  it("gives the field, its value and its limit as the reason", () => {
    expect(fall(result, "sales_gmo_use out")).toMatchObject({ value: 0.1, limit: "sales_gmo_use below 0.1" });
  });

  it.each(["esg_rating", "esg_prime_threshold", "sdg_contribution"])(
    "drops a company with no %s",
    (field) => {
      expect(Object.keys(run(withFacts({ A: { [field]: undefined } })).weights())).toEqual(["CLEAN"]);
    },
  );

  it("reads grades and controversies however they are typed", () => {
    const typed = run(withFacts({ A: { esg_rating: "b–" }, B: { controversy_environment: "Very Severe" } }));
    expect(Object.keys(typed.weights())).toEqual(["A", "CLEAN"]);
  });

  it("warns of a controversy level that it does not know", () => {
    const market = withFacts({
      A: { controversy_environment: "red flag" },
      B: { controversy_environment: "Severe" },
    });
    expect(run(market, { components: 3 }).notes()).toMatchObject([
      {
        code: "unknown-controversy",
        message: expect.stringContaining('controversy_environment "red flag" of A is'),
      },
    ]);
  });

  it("takes one area's limit from a parameter, and keeps the others", () => {
    const market = withFacts({ A: { sales_tobacco_trade: 0.02 }, B: { sales_military_trade: 0.02 } });
    const { members } = run(market, { salesLimits: { tobacco_trade: 0.05 } }).selection();
    expect(members.map(({ id }) => id)).toEqual(["A", "CLEAN"]);
  });

  it.each([
    [{ sdg_contribution: 25 }, /A, 2021-01-20: Its sdg_contribution "25" is not a fraction from 0 to 1/],
    [{ esg_rating: "AA" }, /A, 2021-01-20: Its esg_rating "AA" is not one of the grades/],
  ])("refuses %o", (facts, message) => {
    expect(() => run(withFacts({ A: facts }))).toThrow(message);
  });
});

describe("a fossil fuel producer", () => {
  const market = withFacts({
    BOTH: { sales_fossil_fuel_production: 0.3, world_share_oil: 0.01 },
    SALES: { sales_fossil_fuel_production: 0.3 },
    WORLD: { world_share_oil: 0.01 },
  });

  it.each([
    ["either", ["CLEAN"]],
    ["both", ["CLEAN", "SALES", "WORLD"]],
  ])("is out on %s of its tests", (fossilProducerTest, ids) => {
    expect(Object.keys(run(market, { fossilProducerTest }).weights())).toEqual(ids);
  });
});

describe("a given list", () => {
  const market = () => withFacts({ A: { sales_tobacco_trade: 1 } });

  it("takes the screen's place", () => {
    expect(run(market().members("esg-universe", ["A"]), { esgUniverse: "list" }).weights()).toEqual({ A: 1 });
  });

  it("is an error on a day on which it is empty", () => {
    const ended = market().members("esg-universe", ["A"], { to: "2021-01-19" });
    expect(() => run(ended, { esgUniverse: "list" })).toThrow(
      /esg-universe has no members on 2021-01-20.*members table/,
    );
  });
});

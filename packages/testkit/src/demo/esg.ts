import type { InputRow } from "@indexwright/core";
import type { History } from "../invented/history.js";
import { type Random, rounded } from "../invented/random.js";
import { every, factRows } from "../invented/securities.js";

const GRADES = ["C-", "C", "C+", "B-", "B", "B+", "A-"];

const CONTROVERSIES = ["human_rights", "labour_rights", "environment", "business_malpractice"];

/** The fields of the screen, by the trade that may be involved. */
const INVOLVEMENT: Readonly<Record<string, string>> = {
  Beverages: "sales_alcohol_production",
  Brands: "sales_tobacco_production",
  Foods: "sales_gmo_use",
  Stores: "sales_alcohol_trade sales_tobacco_trade",
  Markets: "sales_gmo_trade",
  Retail: "sales_pornography_trade",
  Networks: "sales_pornography_production sales_pornography_total",
  Digital: "sales_gambling_controversial sales_gambling_other",
  Engineering: "sales_military_production sales_nuclear_trade",
  Logistics: "sales_military_trade",
  Chemicals: "sales_chlorinated_hydrocarbons_production sales_pesticides_production",
  Biosciences: "sales_gmo_production",
  Power: "sales_nuclear_production",
  Petroleum: "sales_fossil_fuel_production sales_fossil_fuel_total sales_oil_sands world_share_oil",
  Energy: "sales_fossil_fuel_services sales_hydraulic_fracturing world_share_gas",
  Resources: "world_share_coal world_share_fossil_fuels",
};

function involvement(trade: string, random: Random): InputRow {
  const largest = (field: string): number =>
    field.startsWith("world") ? 0.02 : field.includes("fossil") ? 0.9 : 0.12;
  const fields = INVOLVEMENT[trade]?.split(" ") ?? [];
  return Object.fromEntries(
    fields.map((field) => [field, random.chance(0.3) ? 0 : rounded(random.between(0, largest(field)), 3)]),
  );
}

/** What SOLSDG's screen reads. Ratings are reviewed yearly. About half of the companies pass. */
export function esgFacts({ company: { id, trade }, sessions }: History, random: Random): InputRow[] {
  const standing = random.whole(1, GRADES.length - 2);
  return [
    ...factRows(id, sessions[0]!.day, {
      esg_prime_threshold: random.pick(["C+", "B-", "B"]),
      sdg_limited_obstruction: random.chance(0.1) ? rounded(random.between(0, 0.15), 2) : 0,
      sdg_significant_obstruction: random.chance(0.05) ? rounded(random.between(0.01, 0.2), 2) : 0,
      [`controversy_${random.pick(CONTROVERSIES)}`]: random.chance(0.04)
        ? "very_severe"
        : random.pick(["none", "none", "moderate", "severe"]),
      ...involvement(trade, random),
    }),
    ...every(250, sessions).flatMap(({ day }) =>
      factRows(id, day, {
        esg_rating: GRADES[standing + random.whole(-1, 1)],
        sdg_contribution: rounded(random.between(0.02, 0.6), 2),
      }),
    ),
  ];
}

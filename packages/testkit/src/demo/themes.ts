import { addMonths, formatDay, type InputRow, type InputTables } from "@indexwright/core";
import type { Company } from "../invented/companies.js";
import { Random } from "../invented/random.js";
import type { World } from "../invented/world.js";

/** SOLFRE's categories, and what a company in each might say of itself. */
const CATEGORIES = Object.entries({
  "asset-management-makeover": [
    "runs low-cost index funds and exchange-traded funds",
    "manages private equity and hedge funds for institutions",
    "offers passive investment through a robo-advisor",
    "supplies portfolio tools for asset management and wealth management",
  ],
  blockchain: [
    "settles trades on a distributed ledger",
    "holds cryptocurrency and other digital assets in custody",
    "builds blockchain networks with smart contracts",
    "makes equipment for bitcoin mining",
  ],
  "digitization-of-finance": [
    "processes digital payments for merchants",
    "runs an online lending marketplace",
    "provides mobile banking and a digital wallet",
    "sells insurance through a fintech platform",
  ],
});

const SECTORS = ["Finance", "Technology Services", "Commercial Services", "Electronic Technology"];

/** Industry numbers. SOLFRE leaves out the banks. */
const INDUSTRIES: Readonly<Record<string, number>> = {
  Bank: 4805,
  Finance: 4840,
  "Technology Services": 3310,
  "Commercial Services": 3205,
  "Electronic Technology": 1305,
};

export function isThemed({ sector }: Company): boolean {
  return SECTORS.includes(sector.name);
}

export function themeFacts(company: Company, random: Random, isLeader: boolean): InputRow {
  if (!isThemed(company)) return {};
  return {
    industry: INDUSTRIES[company.trade] ?? INDUSTRIES[company.sector.name],
    china_a: false,
    theme_relevant: isLeader || random.chance(0.97),
  };
}

function profile({ name, sector }: Company, exposures: readonly number[], random: Random): string {
  const claims = CATEGORIES.flatMap(([, phrases], at) =>
    random.shuffled(phrases).slice(0, Math.ceil(exposures[at]! * phrases.length)),
  );
  return [
    `${name} is an invented company in ${sector.name.toLowerCase()}.`,
    ...claims.map((claim) => `It ${claim}.`),
  ].join(" ");
}

/** Quarterly relevance ranks, and profiles that agree with them. `leader` is first in every category. */
export function themeTables(
  { recipe, days }: World,
  companies: readonly Company[],
  leader?: Company,
): InputTables {
  const random = new Random(recipe.seed, "themes");
  const themed = companies.filter(isThemed).map((company, at) => ({
    company,
    exposures: CATEGORIES.map((_, category) => {
      if (company === leader) return 2;
      if (at % CATEGORIES.length === category) return random.between(0.25, 1);
      return random.chance(0.2) ? random.between(0.05, 0.6) : 0;
    }),
  }));
  const relevance: InputRow[] = [];
  for (let day = days[0]!; day <= days.at(-1)!; day = addMonths(day, 3)) {
    for (const [at, [category]] of CATEGORIES.entries()) {
      const ranked = themed
        .filter(({ company, exposures }) => exposures[at]! > 0 && day < (company.exit?.day ?? Infinity))
        .map(({ company: { id }, exposures }) => ({ id, score: exposures[at]! + 0.08 * random.bell() }))
        .sort((a, b) => b.score - a.score);
      for (const [place, { id }] of ranked.entries())
        relevance.push({ date: formatDay(day), category, id, rank: place + 1 });
    }
  }
  const date = formatDay(days[0]!);
  return {
    relevance,
    documents: themed.map(({ company, exposures }) => ({
      date,
      id: company.id,
      text: profile(company, exposures, random),
    })),
  };
}

import { basketParams, param, z } from "@indexwright/core";
import { KEYWORDS } from "./keywords.js";

export const params = z
  .strictObject({
    adjustmentMonths: param.months([2, 5, 8, 11], "Months whose third Friday is a rebalance day (§6)"),
    exchanges: param.exchanges(["XNYS"], "Exchanges that need a full day on it (§6)"),
    selectionLead: param.span(10, "Weekdays from the selection day to that Friday (§6)"),
    countries: param.countries(
      ["AU", "CA", "FR", "DE", "HK", "JP", "NL", "KR", "CH", "GB", "US"],
      "Countries of the primary exchange (§2.1)",
    ),
    minAdv: param.amount(1e6, "Least average daily value traded, in USD (§2.1)"),
    advMonths: param.count(1, "Months over which value traded is averaged (§2.1)"),
    minMarketCap: param.amount(500e6, "Least total market capitalisation, in USD (§2.1)"),
    excludedIndustries: z
      .array(z.int())
      .default([4810, 4805, 2225])
      .describe("FactSet industry numbers that are out (§2.1)"),
    categories: z
      .array(z.string().min(1))
      .min(1)
      .refine((all) => new Set(all).size === all.length, "A category that is named twice would score twice.")
      .default(Object.keys(KEYWORDS))
      .describe("The index categories (§2.2)"),
    ranker: z
      .enum(["relevance", "keywords", "provided"])
      .default("relevance")
      .describe(
        "Whether ranks are given in the relevance table, come from a keyword search that is not ARTIS, or are provided under RANKER (§2.2)",
      ),
    keywords: z
      .record(
        z.string(),
        z.array(z.string().regex(/[\p{L}\p{N}]/u, "A keyword needs a letter or a digit.")).min(1),
      )
      .default({})
      .transform((given): Record<string, readonly string[]> => ({ ...KEYWORDS, ...given }))
      .describe("Words and phrases for that search, by category; a category that is left out keeps its own"),
    highestScore: param.amount(2, "Thematic score of the first relevance rank (§2.2)"),
    lowestScore: param.amount(0.5, "Thematic score of the last (§2.2)"),
    perCategory: param.count(50, "Companies of each category that keep their score (§2.2)"),
    components: param.count(100, "Most components (§2.2)"),
    entryRank: param.count(30, "Rank that an outsider needs to replace a component (§2.2)"),
    exitRank: param.count(150, "Rank from which a component can be replaced (§2.2)"),
    fillVacancies: param.flag(
      true,
      "Whether free places go to outsiders of any rank; the letter of §2.2 leaves them empty",
    ),
    lowestBeta: param.fraction(0.5, "Thematic beta of the last of a full set of components (§2.2)"),
    floor: param.fraction(0.001, "Least weight (§2.3)"),
    cap: param.fraction(0.05, "Highest weight (§2.3)"),
    capPerAdv: param.amount(1e-9, "Highest weight for each USD of average daily value traded (§2.3)"),
    ...basketParams({ fixing: true, onExit: "merge", onInsolvency: "remove" }),
  })
  .refine(({ lowestScore, highestScore }) => lowestScore <= highestScore, {
    path: ["lowestScore"],
    message: "Scores fall with the rank, so this cannot be above highestScore.",
  })
  .refine(({ floor, cap }) => floor <= cap, { path: ["floor"], message: "This cannot be above cap." })
  .superRefine(({ categories, keywords, ranker }, context) => {
    const report = (category: string, message: string): void =>
      context.addIssue({ code: "custom", path: ["keywords", category], message });
    for (const category of Object.keys(keywords)) {
      if (categories.includes(category) || category in KEYWORDS) continue;
      report(category, `Unknown category. They are ${categories.join(", ")}.`);
    }
    for (const category of ranker === "keywords" ? categories : []) {
      if (!keywords[category]) report(category, "This category needs keywords.");
    }
  });

export type Params = z.output<typeof params>;

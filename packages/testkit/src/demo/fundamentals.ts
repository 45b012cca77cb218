import type { InputRow } from "@indexwright/core";
import type { History } from "../invented/history.js";
import { type Random, rounded } from "../invented/random.js";
import { every, factRows } from "../invented/securities.js";

/** The economy of each sector that is not one itself. */
const ECONOMIES: Readonly<Record<string, string>> = {
  "Technology Services": "Technology",
  "Commercial Services": "Industrials",
  "Electronic Technology": "Technology",
  "Producer Manufacturing": "Consumer durables",
  "Health Technology": "Healthcare",
  "Consumer Non-Durables": "Consumer non-durables",
  "Process Industries": "Basic materials",
  "Retail Trade": "Consumer services",
  Transportation: "Industrials",
  "Energy Minerals": "Energy",
};

/** What SOLQIS scores: a yearly report, with the balance sheet in millions. */
export function fundamentals({ company, sessions }: History, random: Random): InputRow[] {
  const { id, sector, price, shares, venue } = company;
  const [roic, multiple, gearing] = [
    random.between(0.04, 0.22),
    random.between(6, 18),
    random.between(0.1, 0.9),
  ];
  let equity = (price * shares * random.between(0.3, 0.8)) / (venue.currency === "GBp" ? 1e8 : 1e6);
  const reports = every(250, sessions).flatMap(({ day }) => {
    equity *= random.between(0.95, 1.14);
    const item = (part: number): number => Math.round(equity * part * random.between(0.85, 1.15));
    return factRows(id, day, {
      roic: rounded(roic + 0.02 * random.bell(), 4),
      ev_to_ebitda: rounded(multiple + random.bell(), 2),
      total_equity: Math.round(equity),
      long_term_debt: item(gearing),
      short_term_debt: item(gearing / 5),
      minority_interests: item(0.03),
      cash: item(0.2),
    });
  });
  return [...factRows(id, sessions[0]!.day, { economy: ECONOMIES[sector.name] ?? sector.name }), ...reports];
}

import { figure, groupBy, type Market } from "@indexwright/core";
import { type Finding, placeOf, rowsOf, standardTables } from "@indexwright/core/host";
import { finding } from "./codes.js";

/** Few currencies have ever paid more, and none less. */
const [LOWEST, HIGHEST] = [-0.03, 0.25];

/** One finding for each name, at its first unlikely value. */
export function checkInterestRates({ dataset: { rates } }: Market, findings: Finding[]): void {
  const unlikely = rowsOf(standardTables.rates, rates)
    .map((row, at) => ({ ...row, at }))
    .filter(({ rate }) => rate < LOWEST || rate > HIGHEST);
  for (const [name, [first]] of groupBy(unlikely, ({ name }) => name)) {
    const message = `The rate ${name} is ${first!.rate}, which is ${figure(first!.rate * 100)}% a year. It looks like a percentage.`;
    findings.push(finding("rate-in-percent", message, placeOf(standardTables.rates, rates!, first!.at)));
  }
}

import { type Day, formatDay, parseDay } from "@indexwright/calendars";
import { Decimal, type Dividend } from "@indexwright/corporate-actions";
import { groupBy } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import type { Series } from "../plugin/terms.js";
import type { Note } from "../plugin/records.js";
import type { DayInput, OpeningBook } from "../plugin/stages.js";
import { correctionFactor } from "./actions.js";
import { closeBefore } from "./committee.js";
import { Quotes } from "./quotes.js";
import { formulaOn, type Rules } from "./rules.js";
import type { Estimate } from "./state.js";
import { lastTrueUpDay, reinvestedOn } from "./true-up.js";

function hasTrueUp(day: Day, rules: Rules): boolean {
  return (rules.trueUp ?? "none") !== "none" && formulaOn(day, rules) === "divisor";
}

function awaitingTrueUp(id: string, exDate: Day, series: Series, input: DayInput, rules: Rules): Dividend[] {
  const refusal = (problem: string, remedy: string): IndexwrightError =>
    new IndexwrightError(
      "bad-data",
      `The opening state lists a dividend of ${formatDay(exDate)}, but ${problem}`,
      remedy,
      { id },
    );
  if (!hasTrueUp(exDate, rules)) throw refusal("the index has no true-up for it.", "Leave it out.");
  const reinvested = reinvestedOn(exDate, id, series, input.market);
  if (reinvested.length === 0) {
    throw refusal(
      `${series.name} has reinvested none with that ex-date.`,
      "Correct the row, or add the action.",
    );
  }
  const settledOn =
    (rules.isTrueUpDay ? lastTrueUpDay(rules, exDate - 1, input.day) : input.targets.at(-1)?.selectionDay) ??
    -Infinity;
  const open = reinvested.filter(({ confirmed }) => !confirmed || confirmed.on > settledOn);
  if (open.length > 0) return open;
  if (rules.isTrueUpDay) {
    throw refusal(
      `its true-up was due by ${formatDay(settledOn)}.`,
      "Leave it out if the opening divisor has it. Otherwise open before that day.",
    );
  }
  throw refusal(
    `its true-up belongs to the review of ${formatDay(settledOn)}.`,
    "Leave it out if that review's adjustment day has passed. Otherwise open before the selection day.",
  );
}

/** What an opening book is still to settle, as if the index had reinvested those dividends here. */
export function openingEstimates(
  series: Series,
  { dividends = [] }: Pick<OpeningBook, "dividends">,
  input: DayInput,
  rules: Rules,
): Estimate[] {
  const { market } = input;
  // The same shares earn all of a day's dividends, so a row for each says no more than one row.
  return [...groupBy(dividends, ({ id, exDate }) => `${exDate} ${id}`).values()].flatMap((rows) => {
    const { id, exDate: date, shares } = rows[0]!;
    if (rows.some((row) => !new Decimal(row.shares).eq(shares))) {
      const problem = `The opening state lists its dividends of ${date} with different shares.`;
      throw new IndexwrightError("bad-data", problem, "Give the shares that were held before that day.", {
        id,
      });
    }
    const exDate = parseDay(date);
    return awaitingTrueUp(id, exDate, series, input, rules).map((dividend) => {
      const quotes = new Quotes(market.on(closeBefore(exDate, input)), rules, []);
      const rate = quotes.rate(dividend.currency, series.currency);
      const exposure = correctionFactor(series, dividend, market, rules).times(shares).times(rate).toString();
      return { id, exDate, amount: dividend.amount, exposure };
    });
  });
}

/** Without the shares that earned them, earlier dividends cannot be settled, and later levels would be off unnoticed. */
export function unlistedDividends(opening: readonly OpeningBook[], day: Day, rules: Rules): Note[] {
  if (!hasTrueUp(day, rules) || opening.some(({ dividends }) => dividends)) return [];
  const message =
    `Dividends that went ex by ${formatDay(day)} get no true-up, as the opening state lists none. ` +
    "If any is still to be settled, give it in the opening state's dividends.";
  return [{ kind: "warning", code: "opening-true-up", message }];
}

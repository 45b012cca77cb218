/** What a spreadsheet would run. Apostrophes before it count too, so that the guard can be taken off again. */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

const PLAIN_NUMBER = /^-\d+(\.\d+)?$/;

/** Puts an apostrophe before text that a spreadsheet would run as a formula. */
export function guardFormula(text: string): string {
  return FORMULA.test(text) && !PLAIN_NUMBER.test(text) ? `'${text}` : text;
}

/** The text as it was before `guardFormula`. */
export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

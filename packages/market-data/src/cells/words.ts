import { withoutStage } from "./action-words.js";
import { keyOf } from "./text.js";

const NO_VALUE = /^(|[-–—]{1,3}|n\/a|n\.a\.?|<na>|\\n|#n\/?a\b.*|#nv)$/i;
/** Unlike #N/A, these say that there should have been a value. */
const FAILED_FORMULA = /^#((value|ref|div\/0|num|null|wert|bezug|zahl)!|name\?)$/i;
/** In these spellings only, as NAN is a ticker. */
const NULLS = new Set(["null", "NULL", "NaN", "nan", "NaT"]);

/** Whether a cell says that it has no value, in a way that cannot be a name or an id. */
export function isMissing(text: string): boolean {
  const trimmed = text.trim();
  return NO_VALUE.test(trimmed) || NULLS.has(trimmed) || isFailedFormula(trimmed);
}

export function isFailedFormula(text: string): boolean {
  return FAILED_FORMULA.test(text.trim());
}

/** Whether a cell that usually says that it has no value could be a ticker too. */
export function isNullWord(text: string): boolean {
  return NULLS.has(text);
}

/** Whether a cell has no value if it stands among numbers or dates. As text, `NA` may be a ticker, or Namibia. */
export function mayBeMissing(text: string): boolean {
  return isMissing(text) || /^(na|nan|none|nil|null|\.)$/i.test(text.trim());
}

const TRUE = /^(true|t|yes|y|1(\.0)?|wahr|ja|vrai|oui)$/i;
const FALSE = /^(false|f|no|n|0(\.0)?|falsch|nein|faux|non)$/i;

export function truthOf(text: string): "true" | "false" | undefined {
  return TRUE.test(text) ? "true" : FALSE.test(text) ? "false" : undefined;
}

/** Its ratio is checked when it is read, as vendors write a 1-for-10 as 0.1 or as 10. */
export const REVERSE_SPLITS: readonly string[] = ["reversesplit", "reversestocksplit", "consolidation"];

export const SCRIP_DIVIDENDS: readonly string[] = ["scrip", "scripdiv", "scripdividend"];

export const RETURNS_OF_CAPITAL: readonly string[] = [
  "returnofcapital",
  "capitalreturn",
  "capitalrepayment",
  "repaymentofcapital",
];

/** Other spellings of the choices of a column, as `keyOf` leaves them. */
const SPELLINGS = new Map<string, readonly string[]>(
  Object.entries({
    cash_dividend: [
      "dividend",
      "dividends",
      "div",
      "cashdiv",
      "dvdcash",
      "regulardividend",
      "ordinarydividend",
      "regularcash",
      "regularcashdividend",
      "quarterlydividend",
      "monthlydividend",
      "annualdividend",
    ],
    special_dividend: [
      "special",
      "specialdiv",
      "specialcash",
      "specialcashdividend",
      "extradividend",
      "extraordinarydividend",
      ...RETURNS_OF_CAPITAL,
    ],
    stock_dividend: [
      "stockdiv",
      "dvdstock",
      "bonus",
      "bonusissue",
      "bonusshares",
      "scripissue",
      ...SCRIP_DIVIDENDS,
    ],
    split: [
      "splits",
      "stocksplit",
      "stocksplits",
      "sharesplit",
      "forwardsplit",
      "subdivision",
      ...REVERSE_SPLITS,
    ],
    spin_off: ["spin", "demerger"],
    rights: ["rightsissue", "rightsoffer", "rightsoffering"],
    repurchase: ["sharerepurchase", "selftender"],
    rename: [
      "renamed",
      "renaming",
      "tickerchange",
      "symbolchange",
      "tickersymbolchange",
      "changeofticker",
      "changeofsymbol",
      "idchange",
      "identifierchange",
      "codechange",
      "namechange",
      "changeofname",
      "exchangechange",
      "changeofexchange",
      "listingchange",
      "changeoflisting",
      "listingtransfer",
      "currencychange",
      "changeofcurrency",
      "redenomination",
    ],
    delisting: ["delist", "delisted"],
    nationalisation: ["nationalization"],
    takeover: ["acquisition", "acquired"],
    insolvency: ["bankruptcy", "bankrupt"],
    closed: ["holiday"],
    early_close: ["halfday", "earlyclosing"],
  }),
);

/** The one of a column's choices that the text spells, in any case and spacing. */
export function choiceOf(text: string, choices: readonly string[]): string | undefined {
  if (choices.includes(text)) return text;
  const key = keyOf(text);
  // Signs are part of a choice such as the grade A-.
  const isWord = (choice: string): boolean => /^\w+$/.test(choice) && !/[-+]$/.test(text);
  const matches = choices.filter((choice) =>
    isWord(choice) ? keyOf(choice) === key : choice.toLowerCase() === text.toLowerCase(),
  );
  if (matches.length === 1) return matches[0];
  const { rest } = withoutStage(key);
  // Only a dividend is interim or final, and one that is called no more than that is in cash.
  const spells = (choice: string): boolean =>
    rest === key
      ? !!SPELLINGS.get(choice)?.includes(key)
      : choice.endsWith("_dividend") &&
        [keyOf(choice), ...(SPELLINGS.get(choice) ?? [])].includes(rest || "dividend");
  return choices.find(spells);
}

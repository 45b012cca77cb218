import { isDeepStrictEqual } from "node:util";
import { groupBy } from "@indexwright/core";
import { cell, numbers, remember, rowAt, standardTables, type Table } from "@indexwright/core/host";
import { FREQUENCY, qualifiersIn, withoutStage } from "../cells/action-words.js";
import { keyOf } from "../cells/text.js";
import { RETURNS_OF_CAPITAL, REVERSE_SPLITS, SCRIP_DIVIDENDS } from "../cells/words.js";
import { Dictionary } from "../columns/coded-column.js";
import type { Faults } from "../columns/reader.js";
import { quote } from "../files/fault.js";

/** What the rows of `actions` say beyond the values that their cells are read as. */
export interface Wording {
  /** By row, its type as it was typed. */
  readonly types: readonly string[];
  readonly ratiosInWords: ReadonlySet<number>;
  readonly ratiosInPercent: ReadonlySet<number>;
  readonly signs: readonly (readonly [index: number, sign: string])[];
}

const { actions } = standardTables;

/** A table has few wordings, and many rows of each. */
function onceEach<Result>(read: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => remember(known, text, () => read(text));
}

/** Holds each ratio to the wording of its type, and turns one in words the way that its type counts. */
function settleRatios(
  table: Table,
  { types, ratiosInWords, ratiosInPercent }: Wording,
  faults: Faults,
): void {
  const ratios = numbers(table, "ratio");
  const wordsOf = onceEach((typed) => withoutStage(keyOf(typed)).rest);
  types.forEach((typed, index) => {
    const refuse = (message: string, remedy: string): void =>
      faults.reject(index, { code: "invalid-row", message, remedy });
    const words = wordsOf(typed);
    const type = cell(table.columns.type, index);
    const ratio = ratios?.[index] ?? NaN;
    if (REVERSE_SPLITS.includes(words) && ratio > 1) {
      refuse(
        "The ratio of a reverse split is above 1, which would multiply the shares.",
        "Give new shares per old share: 0.1 for 1-for-10.",
      );
    } else if (SCRIP_DIVIDENDS.includes(words) && Number.isNaN(ratio)) {
      refuse(
        "A scrip dividend without a ratio may be paid in shares or in cash.",
        "Give the additional shares per share held as its ratio, or make it a cash_dividend.",
      );
    } else if (
      type === "split" &&
      !REVERSE_SPLITS.includes(words) &&
      ratiosInPercent.has(index) &&
      ratio <= 1
    ) {
      refuse(
        "A split in percent may count only the additional shares, as a 50% split often means 3-for-2.",
        "Give new shares per old share as a number: 1.5 where two shares become three.",
      );
    } else if (!ratiosInWords.has(index)) {
      return;
    } else if (type === "stock_dividend" && ratio > 1) {
      refuse(
        "The ratio of this stock dividend may or may not count the shares that are already held.",
        "Give the additional shares per share held as a number: 0.5 where two shares become three.",
      );
    } else if (type === "capital_reduction") {
      if (ratio < 1) ratios![index] = Number((1 / ratio).toPrecision(15));
      else
        refuse(
          "The ratio of this capital reduction would not reduce the shares.",
          "Give old shares per new share: 10, or 1-for-10, where ten shares become one.",
        );
    }
  });
}

const CURRENCIES_OF_SIGN: Readonly<Record<string, RegExp>> = {
  $: /..D|ARS|BRL|CLP|COP|MXN/,
  "€": /EUR/,
  "¥": /JPY|CN[HY]/,
};

/** A sign sets no currency. Where the row has none, the first of each sign is enough to say so. */
function warnOfSigns({ columns }: Table, { signs }: Wording, faults: Faults): void {
  const said = new Set<string>();
  for (const [index, sign] of signs) {
    const currency = cell(columns.currency, index) as string | undefined;
    if (currency ? CURRENCIES_OF_SIGN[sign]!.test(currency) : said.has(sign)) continue;
    if (!currency) said.add(sign);
    faults.warn(index, {
      code: "unused-cell",
      message: currency
        ? `The sign ${sign} is not used: the row's currency is ${currency}.`
        : `The sign ${sign} is not used, here or in other rows: a row without a currency is in its security's.`,
      remedy: "Name the currency that is meant in the column currency.",
    });
  }
}

/** Words of a qualifier that would make a cash dividend one of another type. */
const OTHER_KINDS = /^(special|extra|extraordinary|capital|scrip|stock|bonus)$/;

interface Meaning {
  readonly isCapital: boolean;
  readonly words: readonly string[];
  readonly frequency: string | undefined;
}

interface Dividend extends Meaning {
  readonly index: number;
}

function meaningOf(typed: string, qualifier: string): Meaning {
  const { rest, qualifiers: staged } = withoutStage(keyOf(typed));
  return {
    isCapital: RETURNS_OF_CAPITAL.includes(rest),
    words: [...new Set([...staged, ...qualifiersIn(qualifier)])].sort(),
    frequency: FREQUENCY.exec(rest + keyOf(qualifier))?.[0],
  };
}

/** One that only says less, as `Dividend` does beside `Final Dividend`, is another spelling. */
function areTwo(a: Dividend, b: Dividend): boolean {
  const saysMore = (one: Dividend, other: Dividend): boolean =>
    one.words.some((word) => !other.words.includes(word));
  return a.isCapital !== b.isCapital || (saysMore(a, b) && saysMore(b, a));
}

function qualifierOf({ isCapital, words }: Dividend): string {
  return [...words, ...(isCapital ? ["return of capital"] : [])].join(" ") || "dividend";
}

/** Whether two wordings that make one dividend could have been meant as two. */
function differ(a: Dividend, b: Dividend): boolean {
  return a.words.length !== b.words.length || a.frequency !== b.frequency;
}

/**
 * Keeps a dividend's qualifier only where it tells it from another of much the same size. Elsewhere it changes no
 * result, and a ledger would take a new wording for a change of its inputs.
 */
function withQualifiers(table: Table, { types }: Wording, faults: Faults): Table {
  const { qualifier: given, ...columns } = table.columns;
  const qualifiers = types.map((_, index) => cell(given, index) as string | undefined);
  const meanings = onceEach((typed) => onceEach((qualifier) => meaningOf(typed, qualifier)));
  const dividends = types.flatMap((typed, index): Dividend[] => {
    if (!String(cell(columns.type, index)).endsWith("_dividend")) return [];
    const { isCapital, words, frequency } = meanings(typed)(qualifiers[index] ?? "");
    if (cell(columns.type, index) === "cash_dividend" && words.some((word) => OTHER_KINDS.test(word))) {
      faults.warn(index, {
        code: "unused-cell",
        message: `The qualifier ${quote(qualifiers[index]!)} does not change the type, which is cash_dividend.`,
        remedy: "If it is a special_dividend or a stock_dividend, give it that type.",
      });
    }
    qualifiers[index] = undefined;
    return [{ index, isCapital, words, frequency }];
  });
  // Where all are worded alike, none needs to be compared.
  const areWorded = dividends.some(
    ({ isCapital, words, frequency }) => isCapital || words.length > 0 || frequency,
  );
  const rowOf = ({ index }: Dividend) => rowAt(actions, { ...table, columns }, index);
  const keyAt = ({ index }: Dividend): string =>
    actions.key.map((name) => columns[name]?.values[index]).join();
  for (const ofDay of groupBy(areWorded ? dividends : [], keyAt).values()) {
    // Of each wording the fullest comes first, so that the order of the rows cannot matter.
    ofDay.sort((a, b) => b.words.length - a.words.length || (qualifierOf(a) < qualifierOf(b) ? -1 : 1));
    for (const dividend of ofDay.length > 1 ? ofDay : []) {
      const alike = ofDay.filter(
        (other) => other === dividend || actions.clash!(rowOf(other), rowOf(dividend)),
      );
      const fullest = alike.find((other) => !areTwo(other, dividend))!;
      if (alike.some((other) => areTwo(other, fullest))) qualifiers[dividend.index] = qualifierOf(fullest);
      if (differ(dividend, fullest) && isDeepStrictEqual(rowOf(dividend), rowOf(fullest))) {
        faults.warn(dividend.index, {
          code: "assumed-one-dividend",
          message: "This dividend and an equal one of the same day are worded differently, and count as one.",
          remedy: "If they are two, give each a qualifier of its own. If not, remove one.",
        });
      }
    }
  }
  if (!qualifiers.some(Boolean)) return { ...table, columns };
  const dictionary = new Dictionary();
  const qualifier = dictionary.columnOf(Int32Array.from(qualifiers, (text) => dictionary.positionOf(text)));
  return { ...table, columns: { ...columns, qualifier } };
}

/** The table of actions, with what its wording says. It takes over the table's arrays. */
export function applyWording(table: Table, wording: Wording, faults: Faults): Table {
  settleRatios(table, wording, faults);
  warnOfSigns(table, wording, faults);
  return withQualifiers(table, wording, faults);
}

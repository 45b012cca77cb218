import { groupBy } from "@indexwright/core";
import { cell, numbers, rowAt, standardTables, type Table } from "@indexwright/core/host";
import { qualifiersIn, withoutStage } from "../cells/action-words.js";
import { keyOf } from "../cells/text.js";
import { RETURNS_OF_CAPITAL, REVERSE_SPLITS, SCRIP_DIVIDENDS } from "../cells/words.js";
import { Dictionary } from "../columns/coded-column.js";
import type { Faults } from "../columns/reader.js";

/** What the rows of `actions` say beyond the values that their cells are read as. */
export interface Wording {
  /** By row, its type as it was typed. */
  readonly types: readonly string[];
  readonly ratiosInWords: ReadonlySet<number>;
}

const { actions } = standardTables;

/** Holds each ratio to the wording of its type, and turns one in words the way that its type counts. */
function settleRatios(table: Table, { types, ratiosInWords }: Wording, faults: Faults): void {
  const ratios = numbers(table, "ratio");
  types.forEach((typed, index) => {
    const refuse = (message: string, remedy: string): void =>
      faults.reject(index, { code: "invalid-row", message, remedy });
    const words = withoutStage(keyOf(typed)).rest;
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

interface Dividend {
  readonly index: number;
  readonly isCapital: boolean;
  readonly words: readonly string[];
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

/**
 * Keeps a dividend's qualifier only where it tells it from another of much the same size. Elsewhere it changes no
 * result, and a ledger would take a new wording for a change of its inputs.
 */
function withQualifiers(table: Table, { types }: Wording): Table {
  const { qualifier: given, ...columns } = table.columns;
  const qualifiers = types.map((_, index) => cell(given, index) as string | undefined);
  const dividends = types.flatMap((typed, index): Dividend[] => {
    if (!String(cell(columns.type, index)).endsWith("_dividend")) return [];
    const { rest, qualifiers: staged } = withoutStage(keyOf(typed));
    const words = [...new Set([...staged, ...qualifiersIn(qualifiers[index] ?? "")])].sort();
    qualifiers[index] = undefined;
    return [{ index, isCapital: RETURNS_OF_CAPITAL.includes(rest), words }];
  });
  const rowOf = ({ index }: Dividend) => rowAt(actions, { ...table, columns }, index);
  const keyAt = ({ index }: Dividend): string =>
    actions.key.map((name) => columns[name]?.values[index]).join();
  for (const ofDay of groupBy(dividends, keyAt).values()) {
    // Of each wording the fullest comes first, so that the order of the rows cannot matter.
    ofDay.sort((a, b) => b.words.length - a.words.length || (qualifierOf(a) < qualifierOf(b) ? -1 : 1));
    for (const dividend of ofDay.length > 1 ? ofDay : []) {
      const alike = ofDay.filter(
        (other) => other === dividend || actions.clash!(rowOf(other), rowOf(dividend)),
      );
      const fullest = alike.find((other) => !areTwo(other, dividend))!;
      if (alike.some((other) => areTwo(other, fullest))) qualifiers[dividend.index] = qualifierOf(fullest);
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
  return withQualifiers(table, wording);
}

import { isBarePair, readSoManyFor } from "../cells/action-words.js";
import { quote } from "../files/fault.js";
import { type Row, textOf } from "../files/sheet.js";
import { NumberColumn } from "./number-column.js";

/** The ratios of actions, which may be in words. */
export class RatioColumn extends NumberColumn {
  /** The rows that say `3-for-2`. They hold the new shares per old share. */
  readonly inWords: Set<number> = new Set();
  readonly inPercent: Set<number> = new Set();

  override read(row: Row, at: number, index: number): void {
    super.read(row, at, index);
    if (/[%％]/.test(textOf(row.cell(at)))) this.inPercent.add(index);
  }

  protected override readOther(text: string, index: number): number {
    const terms = readSoManyFor(text);
    if (terms) {
      this.inWords.add(index);
      return terms[0] / terms[1];
    }
    if (!isBarePair(text)) return super.readOther(text, index);
    this.faults.reject(index, {
      code: "invalid-number",
      message: `The ratio ${quote(text)} does not say which number is the new shares, and vendors write it both ways.`,
      remedy:
        "Give new shares per old share: 3 or 3-for-1 where one share becomes three, and 1-for-3 where three become one.",
    });
    return NaN;
  }
}

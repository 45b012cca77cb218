import { quote } from "../files/fault.js";
import { type Row, textOf } from "../files/sheet.js";
import { NumberColumn } from "./number-column.js";

/** The amounts and prices of actions, which need not be in the currency of the security. */
export class AmountColumn extends NumberColumn {
  /** By row, the currency sign in its cell. */
  readonly signs: Map<number, string> = new Map();

  override read(row: Row, at: number, index: number): void {
    super.read(row, at, index);
    const text = textOf(row.cell(at)).normalize("NFKC");
    const sign = /[$€¥]/.exec(text)?.[0];
    if (sign) this.signs.set(index, sign);
    if (!text.includes("%")) return;
    this.faults.warn(index, {
      code: "amount-in-percent",
      message: `${quote(text)} is a percentage, perhaps of a par value, and was read as that fraction of one unit of money.`,
      remedy: "Give the amount per share. For a dividend in shares, give a stock_dividend its ratio.",
    });
  }
}

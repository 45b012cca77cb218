import { type Row, textOf } from "../files/sheet.js";
import { NumberColumn } from "./number-column.js";

/** The amounts and prices of actions, which need not be in the currency of the security. */
export class AmountColumn extends NumberColumn {
  /** By row, the currency sign in its cell. */
  readonly signs: Map<number, string> = new Map();

  override read(row: Row, at: number, index: number): void {
    super.read(row, at, index);
    const sign = /[$€¥]/.exec(textOf(row.cell(at)).normalize("NFKC"))?.[0];
    if (sign) this.signs.set(index, sign);
  }
}

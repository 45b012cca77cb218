import { type Column, type ColumnSchema, currencySpelling, minorUnitOf } from "@indexwright/core/host";
import { cleanText, halfWidth, plainText } from "../cells/text.js";
import { choiceOf, isMissing, isNullWord, mayBeMissing, truthOf } from "../cells/words.js";
import { quote } from "../files/fault.js";
import { CodedColumn, Dictionary } from "./coded-column.js";
import type { Faults } from "./reader.js";

const UNSEEN = -2;
const REJECTED = -3;

export function holdsIds({ name }: ColumnSchema): boolean {
  return /(^|_)id$/.test(name);
}

/** Text, truth values and choices. What is still not allowed here is reported when the table is validated. */
export class TextColumn extends CodedColumn {
  /** Whether rows are matched by this text. */
  readonly #isName: boolean;
  /** Whether the column takes only codes of some form, such as currencies. */
  readonly #isCode: boolean;
  /** Whether a word such as NULL is a security here, and not a blank. */
  readonly #isListed: (text: string) => boolean;

  constructor(schema: ColumnSchema, faults: Faults, isKey: boolean, isListed: (id: string) => boolean) {
    super(schema, faults);
    this.#isListed = (text) => holdsIds(schema) && isNullWord(text) && isListed(text);
    this.#isName = isKey || holdsIds(schema);
    this.#isCode = !this.#allows("any text");
  }

  finish(length: number): Column {
    const values = this.codes.subarray(0, length);
    const dictionary = new Dictionary();
    const positions = new Int32Array(this.interner.cells.length).fill(UNSEEN);
    // Once every code is known to be its own position, the rest is right as it is.
    for (let index = 0, open = positions.length; index < length && open > 0; index++) {
      const code = values[index]!;
      if (code < 0) continue;
      if (positions[code] === UNSEEN) {
        const text = this.#spelling(this.textAt(index), index);
        positions[code] = this.#isGarbled(text ?? "") ? REJECTED : dictionary.positionOf(text);
        if (positions[code] === code) open--;
      }
      if (positions[code] === REJECTED) this.rejectGarbled(index);
      values[index] = Math.max(positions[code]!, -1);
    }
    return dictionary.columnOf(values);
  }

  #allows(text: string): boolean {
    return this.schema.type.safeParse(text).success;
  }

  #isGarbled(text: string): boolean {
    return this.#isName ? /[\p{Cc}\ufffd]/u.test(text) : text.includes("\0");
  }

  #spelling(raw: string, index: number): string | undefined {
    const { kind, choices, optional } = this.schema;
    if (this.#isCode) {
      const text = choices?.includes(cleanText(raw)) ? cleanText(raw) : plainText(raw);
      if (!this.#allows(text) && mayBeMissing(text) && !(choices && choiceOf(text, choices)))
        return undefined;
      if (kind === "boolean") return truthOf(text) ?? text;
      return choices ? (choiceOf(text, choices) ?? text) : this.#code(text, index);
    }
    const text = cleanText(raw);
    if (this.#isListed(text)) return text;
    if (optional && !this.#isName ? mayBeMissing(raw) : isMissing(raw)) return undefined;
    return (this.#isName ? halfWidth(text) : text) || undefined;
  }

  /** In capitals, if only they are allowed. Currencies are the one kind of code whose case has a meaning. */
  #code(text: string, index: number): string {
    const spelling = currencySpelling(text);
    const unit = this.#allows("GBp") ? minorUnitOf(spelling) : undefined;
    if (unit && unit.major !== spelling && this.#allows(spelling)) return spelling;
    const capitals = text.toUpperCase();
    if (this.#allows(text) || !this.#allows(capitals)) return text;
    if (unit) {
      const { major, majorName, codes, name } = unit;
      this.faults.warn(index, {
        code: major === "GBP" ? "assumed-pounds" : "assumed-major-unit",
        message: `The ${this.schema.name} ${quote(text)} was read as ${major}, which is ${majorName}.`,
        remedy: `Write ${major} for ${majorName}, or ${codes[0]} for ${name}.`,
      });
    }
    return capitals;
  }
}

import { groupBy, type TableSchema } from "@indexwright/core";
import { cell, type Column, fieldKey, remember, type Table } from "@indexwright/core/host";
import { plainText } from "../cells/text.js";
import type { Faults } from "../columns/reader.js";
import { quote } from "../files/fault.js";

/** Signs stay, as A- is not A. */
function looseKey(text: string): string {
  return plainText(text)
    .toLowerCase()
    .replace(/[\s_]|\.$/g, "");
}

/** The texts that have a rival, each with what they have in common. */
function rivalsIn(column: Column | undefined): Map<string, string> {
  const texts = column?.type === "text" ? column.dictionary.filter((text) => /\p{L}/u.test(text)) : [];
  return new Map(
    [...groupBy(texts, looseKey)].flatMap(([key, alike]) =>
      alike.length > 1 ? alike.map((text) => [text, key] as const) : [],
    ),
  );
}

export function hasRivalSpellings({ key }: TableSchema, { columns }: Table): boolean {
  return key.some((name) => rivalsIn(columns[name]).size > 0);
}

function warnOfRivals(name: string, column: Column, scope: Column | undefined, faults: Faults): void {
  const rivals = rivalsIn(column);
  const seen = new Map<string, string[]>();
  for (let index = 0; rivals.size > 0 && index < column.values.length; index++) {
    const text = cell(column, index) as string;
    const key = rivals.get(text);
    if (key === undefined) continue;
    const spellings = remember(seen, `${scope?.values[index]} ${key}`, () => []);
    if (spellings.includes(text) || spellings.push(text) === 1) continue;
    const message = `The ${String(cell(scope, index) ?? name)} is ${quote(text)} here and ${quote(spellings[0]!)} earlier, which count as ${name === "field" && fieldKey(text) === fieldKey(spellings[0]!) ? "one" : "two"}.`;
    faults.warn(index, { code: "mixed-spellings", message, remedy: "If they are one, spell them alike." });
  }
}

/** Names and facts are matched letter for letter, so that Finance and FINANCE would be two sectors. */
export function warnOfSpellings(schema: TableSchema, { columns }: Table, faults: Faults): void {
  for (const { name, kind } of schema.columns) {
    const column = columns[name];
    if (column && kind === "value") warnOfRivals(name, column, columns.field, faults);
    else if (column && schema.key.includes(name)) warnOfRivals(name, column, undefined, faults);
  }
}

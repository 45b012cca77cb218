import { plainText } from "./text.js";

const ORDINALS = new Map(
  Object.entries({ "1st": "first", "2nd": "second", "3rd": "third", "4th": "fourth" }),
);

/** Words that any dividend may be given, and that so tell none from another. */
const IDLE = /^(?:dividends?|div|cash|regular|ordinary|quarterly|monthly|annual)$/;

/** How often a dividend is paid. One vendor's quarterly dividend is another's interim. */
export const FREQUENCY: RegExp = /quarterly|monthly|annual/;

const STAGE = /(first|second|third|fourth|1st|2nd|3rd|4th)?(interim|final)/;

/** What a qualifier says, without its spelling: `2nd Interim Div.` is `second-interim`. */
export function qualifiersIn(text: string): string[] {
  const words = (
    plainText(text)
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  )
    .filter((word) => !IDLE.test(word))
    .map((word) => ORDINALS.get(word) ?? word);
  return words
    .join(" ")
    .replace(/\b(first|second|third|fourth) (?=interim|final)/g, "$1-")
    .split(" ")
    .filter(Boolean);
}

/** Parts `Final Dividend`, as `keyOf` leaves it, into the type's words and the qualifier. */
export function withoutStage(key: string): { readonly rest: string; readonly qualifiers: string[] } {
  const [found = "", ordinal = "", stage = ""] = STAGE.exec(key) ?? [];
  return { rest: key.replace(found, ""), qualifiers: qualifiersIn(`${ordinal} ${stage}`) };
}

const COUNT = String.raw`(\d{1,9}(?:\.\d{1,2}|\.\d{4,})?|0\.\d{3}|one|two|three|four|five|six|seven|eight|nine|ten)`;
const NUMBER_WORDS = "one two three four five six seven eight nine ten".split(" ");
const SO_MANY_FOR = new RegExp(
  `^${COUNT}(?: new)?(?: shares?)? ?for(?: every| each)? ?${COUNT}(?: old| existing)?(?: shares?)?(?: held)?(?: (?:stock )?split)?$`,
);

/** The new shares and the old ones of `3-for-2`. It does not take 1.500, which may be 1500. */
export function readSoManyFor(raw: string): readonly [received: number, held: number] | undefined {
  const text = plainText(raw)
    .toLowerCase()
    .replace(/(?<=.)[-‐–—_ ]+/g, " ");
  const [received, held] = (SO_MANY_FOR.exec(text) ?? [])
    .slice(1)
    .map((count) => NUMBER_WORDS.indexOf(count) + 1 || Number(count));
  return received && held ? [received, held] : undefined;
}

/** Whether a cell is two numbers that do not say which is which, as `1:3` is. A spreadsheet makes it `01:03:00`. */
export function isBarePair(raw: string): boolean {
  return /^[\d.,]+[- ]*(?:[:/–-]|to)[- ]*[\d.,]+(?::00)?$/i.test(plainText(raw));
}

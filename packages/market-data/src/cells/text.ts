import { unguardFormula } from "@indexwright/core/host";

const PRINTABLE_ASCII = /^[ -~]*$/;

/** Text without what spreadsheets, web pages and operating systems add to it unseen. */
export function cleanText(raw: string): string {
  const original = unguardFormula(raw);
  if (original !== raw) return original;
  const text = PRINTABLE_ASCII.test(raw)
    ? raw
    : raw
        .normalize("NFC")
        .replace(/[\u200b\u2060\ufeff]/g, "")
        .replace(/[\u00a0\u202f]/g, " ")
        .replace(/\r\n?/g, "\n");
  // ="0005" is how exports keep Excel from dropping the zeros.
  return text.trim().replace(/^="([^"]*)"$/, "$1");
}

/** Trimmed, with full-width letters and digits and special spaces as their plain forms. */
export function plainText(raw: string): string {
  return PRINTABLE_ASCII.test(raw) ? raw.trim() : cleanText(raw).normalize("NFKC");
}

/** Letters and digits that were typed on a Japanese keyboard, as the ones that they stand for. */
export function halfWidth(text: string): string {
  return text.replace(/[０-９Ａ-Ｚａ-ｚ．]/g, (letter) => letter.normalize("NFKC"));
}

/** What is left of a header or a keyword without its case, spacing and punctuation. */
export function keyOf(text: string): string {
  return plainText(text)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}%]/gu, "");
}

/** `Free Float` and `freeFloat` as `free_float`. */
export function snakeCase(text: string): string {
  const words = plainText(text)
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .match(/[\p{L}\p{N}]+|%/gu);
  return (words ?? []).join("_").toLowerCase();
}

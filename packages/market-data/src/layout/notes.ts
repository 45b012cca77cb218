import { isMissing } from "../cells/words.js";
import { isDate } from "./header.js";

/** How totals, credits and export details begin. */
const LABEL =
  /^(?:(?:grand |sub)?totals?|sum|summe|gesamt|average|count|rows?|records?|sources?|quelle|notes?|disclaimer|copyright|generated|exported|downloaded|created|page|end|eof)(?![\p{L}\p{N}.])|^(?:合計|総計|出所|注|[*©※(])|[:：]$/iu;

/** A rule or a code fence. */
const DECORATION = /^(?:[-=_*~ ]{3,}|```\w*)$/u;

/** Ctrl-Z ends a file in DOS. */
const END_OF_FILE = "\x1a";

/** Whether a row says nothing wherever it stands: it has no values, or is a rule, or a comment. */
export function isFiller(cells: readonly string[]): boolean {
  return (
    cells.every((cell) => isMissing(cell) || cell === END_OF_FILE || DECORATION.test(cell)) ||
    /^#(\s|$)/.test(cells[0]!)
  );
}

/**
 * Whether a row that is not a row of data reads as a footer: a labelled total or credit, or prose. The start of a
 * row that was cut short, such as `2020-01-3` or `AAPL`, is neither.
 */
export function isNote(cells: readonly string[]): boolean {
  const filled = cells.filter(Boolean);
  const first = filled[0]!;
  // TOTAL and SUM are ids too, and then have codes beside them.
  if (LABEL.test(first))
    return !/^[A-Z]+$/.test(first) || filled.slice(1).every((cell) => !/\p{L}/u.test(cell));
  if (isDate(first) || /^\d+([-/.]| \p{Lu})/u.test(first)) return false;
  const isProse =
    /\p{L}{2} +\S*\p{L}{2}|\d \p{Ll}{3}|[\u3000-\u9fff]{10}/u.test(first) && !/ (equity|index)$/i.test(first);
  // Commas in a sentence that has no quotes around it split it into cells.
  return isProse && filled.slice(1).every((cell) => /\p{Ll}{2}/u.test(cell) && !isDate(cell));
}

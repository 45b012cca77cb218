import { distance } from "fastest-levenshtein";

/** The known name that is closest to a mistyped one. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  const byDistance = [...known].map((candidate) => ({
    candidate,
    edits: distance(name.toLowerCase(), candidate.toLowerCase()),
  }));
  return byDistance.sort((a, b) => a.edits - b.edits)[0]?.candidate;
}

const letters = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
const sorted = (name: string): string => [...name].sort().join("");

/** Whether a slip of the fingers, a prefix or a suffix is all that parts two names. */
function isAlike(a: string, b: string): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  if (short.length >= 3 && (long.startsWith(short) || long.endsWith(short))) return true;
  const edits = distance(a, b);
  return edits <= Math.round(long.length / 4) || (edits === 2 && sorted(a) === sorted(b));
}

/** The nearest of the known names that someone can have meant. A far one would only mislead. */
export function similarName(name: string, known: Iterable<string>): string | undefined {
  const typed = letters(name);
  return nearest(
    name,
    [...known].filter((candidate) => isAlike(typed, letters(candidate))),
  );
}

/** As `similarName`, but for a name that may well be meant as it is: only a slip of two letters at most counts. */
export function misspeltName(name: string, known: readonly string[]): string | undefined {
  if (known.includes(name)) return undefined;
  return similarName(
    name,
    known.filter((candidate) => distance(letters(name), letters(candidate)) <= 2),
  );
}

/** More names than this are no help in a message. */
const MOST_LISTED = 30;

/** The remedy for an unknown name: the one that was likely meant, or else all of them if they are few. */
export function didYouMean(name: string, known: readonly string[], quote = ""): string {
  const similar = similarName(name, known);
  if (similar !== undefined) return `Did you mean ${quote}${similar}${quote}?`;
  return known.length > 0 && known.length <= MOST_LISTED ? `The choices are ${known.join(", ")}.` : "";
}

/** As in "1 day" and "3 days". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

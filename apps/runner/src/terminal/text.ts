/** Control characters, and those that reorder or break a line. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text that cannot steer a terminal: each control character is spelled out, as in `\u001b`. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** The same for several lines, whose ends are kept. */
export function printableLines(text: string): string {
  return text.split("\n").map(printable).join("\n");
}

/** Prints a result, on standard output. */
export function print(text: string): void {
  process.stdout.write(`${printableLines(text)}\n`);
}

/** Prints a result as JSON. Its escapes are JSON's own, so the text reads back unchanged. */
export function printJson(value: unknown): void {
  print(JSON.stringify(value, undefined, 2));
}

/** Prints what is not a result, on standard error. */
export function inform(text: string): void {
  process.stderr.write(`${printableLines(text)}\n`);
}

/** To so many places, with a sign unless it rounds to zero. */
export function signed(value: number, places: number): string {
  const size = Math.abs(value).toFixed(places);
  return Number(size) === 0 ? size : `${value < 0 ? "-" : "+"}${size}`;
}

/** A fraction as a percentage with its sign. Empty if there is none. */
export function change(fraction = NaN): string {
  return Number.isFinite(fraction) ? `${signed(fraction * 100, 2)}%` : "";
}

/** The same without a plus. */
export function share(fraction?: number): string {
  return change(fraction).replace("+", "");
}

export function indented(text: string): string {
  return text.replace(/^(?=.)/gm, "  ");
}

/** A path as one word of a shell command. */
export function shellWord(path: string): string {
  const plain = path.startsWith("-") ? `./${path}` : path;
  return /^[\w./@:-]+$/.test(plain) ? plain : `'${plain.replaceAll("'", "'\\''")}'`;
}

import { IndexwrightError } from "@indexwright/core";
import { describePlace, type Finding } from "@indexwright/core/host";
import type { Hold } from "./hold.js";

const HOLDS_SHOWN = 20;
const SPLITS = [[3, 2], [4, 3], [5, 2], [5, 3], ...[2, 3, 4, 5, 6, 7, 8, 15, 20, 25, 50].map((n) => [n, 1])];

export function short(value: number): string {
  return String(Number(value.toPrecision(8)));
}

/** Such as "-33.3%", from the ratio of the new to the old. */
export function change(ratio: number): string {
  return `${ratio < 1 ? "-" : "+"}${Math.abs(100 * ratio - 100).toFixed(1)}%`;
}

export function isNear(a: number, b: number, tolerance = 0.04): boolean {
  return Math.abs(Math.log(a / b)) <= tolerance;
}

/** The power of ten that a ratio is near, if it is not 0. */
export function powerOfTen(ratio: number): number | undefined {
  const power = Math.round(Math.log10(ratio));
  return power !== 0 && isNear(ratio, 10 ** power, 0.15) ? power : undefined;
}

/** What a close's move against the others most likely comes from. */
export function causeOfMove(ratio: number): string {
  const power = powerOfTen(ratio);
  if (power !== undefined && Math.abs(power) > 1) return "a wrong unit, or a misplaced decimal point";
  const [more, fewer] = power
    ? [10, 1]
    : (SPLITS.find(([a, b]) => isNear(Math.max(ratio, 1 / ratio), a! / b!)) ?? []);
  if (more === undefined) return "a wrong close, an action that is not recorded, or real news";
  const split = ratio < 1 ? `${more}-for-${fewer} split` : `${fewer}-for-${more} reverse split`;
  return `${power ? "a misplaced decimal point, or " : ""}a ${split} that is not recorded${power ? "" : ", or real news"}`;
}

export function ofFindings(findings: readonly Finding[]): string {
  return findings
    .map(({ code, message, remedy }) => `The check finds ${code}: ${message} ${remedy}`)
    .join(" ");
}

/** All of a hold but its date. */
export function describeHold({ file, row, id, problem, cause, effect }: Hold): string {
  const points = effect && `${effect.points < 0 ? "-" : "+"}${Math.abs(effect.points).toFixed(2)} points`;
  const level = effect ? ` The effect on ${effect.series} is ${points}, in a level of ${effect.level}.` : "";
  return `${describePlace({ file, row, id })}: ${problem}${level} ${cause}`;
}

/** As one word of a shell's command. */
function quoted(id: string): string {
  return /^[\w./:=+@-]+$/.test(id) ? id : `'${id.replaceAll("'", "'\\''")}'`;
}

export function heldError(index: string, holds: readonly Hold[]): IndexwrightError {
  const lines = holds.slice(0, HOLDS_SHOWN).map(describeHold);
  if (holds.length > HOLDS_SHOWN) lines.push(`and ${holds.length - HOLDS_SHOWN} more.`);
  const flags = holds.map(({ id }) => `--accept ${quoted(id)}`).join(" ");
  const release = `If it is right, release the day with:\n  indexwright publish ${flags} --reason "…" --by "…"`;
  return new IndexwrightError(
    "bad-data",
    `${holds[0]!.date} is held:\n${lines.map((line) => `  ${line}\n`).join("")}Correct the data and publish again.`,
    holds.some(({ gate }) => gate === "error") ? "An error in the data cannot be accepted." : release,
    { index },
  );
}

import { formatDay, isExit } from "@indexwright/core";
import { counted, type Finding, minorUnitOf } from "@indexwright/core/host";
import { finding } from "./codes.js";
import type { History } from "./history.js";
import { lastingJump } from "./lasting-jump.js";
import { DAY_MOVE, isHundredfold, isNear, isUnitChange, JUMP, noiseAround } from "./noise.js";
import type { Peers } from "./peers.js";
import { type Change, type Steps, unexplained } from "./steps.js";
import { describeMove, fromTo, short } from "./wording.js";

/** A price that is back within this many closes did not split. */
const SPIKE_CLOSES = 5;
/** How many closes from its ex-date a split's move is looked for. */
const MISDATED_CLOSES = 30;
/** Within this many days of an exit, a price can do anything. */
const EXIT_DAYS = 10;

function largeMoves(closes: Float64Array, factor: number): number[] {
  const found: number[] = [];
  for (let at = 1; at < closes.length; at++) {
    const before = closes[at - 1]!;
    const close = closes[at]!;
    if (close >= before * factor || before >= close * factor) found.push(at);
  }
  return found;
}

/** The positions of the closes that jump with no action to explain it, in order. */
function findJumps(history: History, steps: Steps): Set<number> {
  const { closes } = history;
  // A dividend that the price does not follow is reported as such, and not as a jump.
  const candidates = [...steps.changes.map(({ at }) => at), ...largeMoves(closes, JUMP)];
  const isJump = (at: number): boolean =>
    at < closes.length && !isNear(unexplained(history, steps, at), 1, Math.log(JUMP));
  return new Set(candidates.filter(isJump).sort((a, b) => a - b));
}

function unitChange(history: History, at: number, move: number): Finding | undefined {
  const minor = minorUnitOf(history.currency);
  const units = minor && isUnitChange(move, minor.per) && `${minor.name} and ${minor.majorName}`;
  if (!units && !isHundredfold(move)) return undefined;
  const cause = units ? `between ${units}` : "such as that between pence and pounds, or a missing split";
  const message = `The close goes ${fromTo(history, at)}: a change of unit ${cause}.`;
  return finding("unit-change", message, {
    ...history.placeOfClose(at),
    severity: units ? "error" : "warning",
  });
}

/** The position of the close that has the move which `change` should have made. */
function findMisdated(history: History, steps: Steps, { at, factor }: Change): number | undefined {
  const tolerance = Math.min(DAY_MOVE, Math.abs(Math.log(factor)) / 4);
  for (let distance = 1; distance <= MISDATED_CLOSES; distance++) {
    const found = [at - distance, at + distance].find(
      (near) => near > 0 && isNear(unexplained(history, steps, near), factor, tolerance),
    );
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Whether the close moves with an action, as far as a day's own move lets one tell. */
function isFollowed(history: History, steps: Steps, { at, factor }: Change): boolean {
  if (at === history.closes.length) return true;
  const due = Math.log(factor);
  const miss = Math.log(unexplained(history, steps, at));
  const overshoots = miss * due >= 0;
  const allowed = overshoots ? Math.log(1.4) : 0.6 * Math.abs(due);
  return Math.abs(miss) < Math.max(Math.min(allowed, Math.log(JUMP)), 4 * noiseAround(history, at));
}

/** Reports the changes in the number of shares that the closes do not follow, and takes their jumps out of `jumps`. */
function checkSplits(history: History, steps: Steps, jumps: Set<number>, findings: Finding[]): void {
  for (const change of steps.changes) {
    const { action, at } = change;
    if (isFollowed(history, steps, change)) continue;
    jumps.delete(at);
    const move = history.closes[at]! / history.closes[at - 1]!;
    const facts = `The ${action.type} with a ratio of ${short(action.ratio)} should take the price to ${short(steps.expected.get(at)!)}, but the close ${describeMove(move)} (${fromTo(history, at)})`;
    const misdated = findMisdated(history, steps, change);
    if (misdated === undefined) {
      const message = `${facts}: the prices are already adjusted, or the ${action.type} is false or has the wrong ratio.`;
      findings.push(finding("false-split", message, history.placeOfAction(action)));
      continue;
    }
    jumps.delete(misdated);
    const message = `${facts}. It makes that move on ${formatDay(history.days[misdated]!)}: the ex-date is wrong, or the closes between are already adjusted.`;
    findings.push(finding("split-date", message, history.placeOfAction(action)));
  }
}

/** The position of the close at which the price is back where it was before a jump. */
function findReturn(history: History, steps: Steps, at: number): number | undefined {
  let away = unexplained(history, steps, at);
  const tolerance = Math.abs(Math.log(away)) / 4;
  for (let next = at + 1; next <= at + SPIKE_CLOSES && next < history.closes.length; next++) {
    away *= unexplained(history, steps, next);
    if (isNear(away, 1, tolerance)) return next;
  }
  return undefined;
}

/** A jump by the ratio of a split nearby is left where a vendor has adjusted only some of the closes for it. */
function partlyAdjusted(history: History, steps: Steps, at: number, move: number): Finding | undefined {
  const split = steps.changes.find(
    (change) =>
      Math.abs(change.at - at) <= MISDATED_CLOSES &&
      (isNear(move, change.factor, DAY_MOVE) || isNear(1 / move, change.factor, DAY_MOVE)),
  );
  if (!split) return undefined;
  const { type, exDate } = split.action;
  const message = `The close goes ${fromTo(history, at)}, by the ratio of the ${type} on ${formatDay(exDate)}: some closes are already adjusted for it, and others are not.`;
  return finding("partly-adjusted", message, history.placeOfClose(at));
}

function spike(history: History, at: number, back: number, move: number): Finding {
  const message = `The close ${describeMove(move)} (${fromTo(history, at)}) and is back at ${short(history.closes[back]!)} after ${counted(back - at, "close")}.`;
  return finding("price-spike", message, history.placeOfClose(at));
}

/** Holds the large moves in a security's closes against its actions, and its splits against its closes. */
export function checkMoves(history: History, steps: Steps, peers: Peers, findings: Finding[]): void {
  const jumps = findJumps(history, steps);
  checkSplits(history, steps, jumps, findings);
  const exit = history.actions.find(isExit);
  for (const at of jumps) {
    const move = unexplained(history, steps, at);
    const back = findReturn(history, steps, at);
    const isCollapse = move < 1 && exit !== undefined && history.days[at]! >= exit.exDate - EXIT_DAYS;
    if (isCollapse && back === undefined) continue;
    const unit = unitChange(history, at, move);
    if (unit) {
      findings.push(unit);
      continue;
    }
    if (back !== undefined) jumps.delete(back);
    const found =
      partlyAdjusted(history, steps, at, move) ??
      (back === undefined
        ? lastingJump(history, at, move, peers.move(history, at))
        : spike(history, at, back, move));
    if (found) findings.push(found);
  }
}

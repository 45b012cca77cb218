import type { Finding } from "@indexwright/core/host";
import { finding } from "./codes.js";
import type { History } from "./history.js";
import { DAY_MOVE, isNear, JUMP, median } from "./noise.js";
import { describeMove, fromTo, short } from "./wording.js";

const SPLIT_RATIOS = [2, 3, 4, 5, 6, 7, 8, 10, 15, 20, 25, 30, 40, 50, 100];
/** A market that moves by this much has an eventful day. */
const ROUT = 0.05;
/** How many closes show the value that is usually traded. */
const USUAL_CLOSES = 20;
/** A split leaves the value traded much as it was. So many times the usual mark a crash, in a rout and on other days. */
const PANIC = { inRout: 2.5, alone: 4 };

/** The usual ratio that leaves an ordinary day's move: one near the market's, or between that and none. */
function splitRatio(move: number, marketMove: number): number | undefined {
  const market = Math.log(marketMove);
  const ownMove = (ratio: number): number => Math.log(move < 1 ? move * ratio : move / ratio);
  const distance = (ratio: number): number => Math.abs(ownMove(ratio) - market);
  const ratio = SPLIT_RATIOS.reduce((best, each) => (distance(each) < distance(best) ? each : best));
  const own = ownMove(ratio);
  const isBetween = Math.abs(own - market / 2) <= Math.abs(market / 2) + ROUT / 2;
  const isOrdinary =
    distance(ratio) <= DAY_MOVE || (Math.abs(market) < ROUT ? Math.abs(own) <= DAY_MOVE : isBetween);
  return isOrdinary ? ratio : undefined;
}

/** The value traded on a day over its usual. NaN without volumes. */
function activity({ closes, volumes }: History, at: number): number {
  if (!volumes) return NaN;
  const from = Math.max(0, at - USUAL_CLOSES);
  const values = closes.slice(from, at).map((close, offset) => close * volumes[from + offset]!);
  return (closes[at]! * volumes[at]!) / median(values.filter((value) => value > 0));
}

/** Tells a missing split from a crash. Nothing is found where the market's move accounts for the jump. */
export function lastingJump(history: History, at: number, move: number, market: number): Finding | undefined {
  const facts = `The close ${describeMove(move)} (${fromTo(history, at)}) with no action to explain it`;
  const place = history.placeOfClose(at);
  const isEventful = !isNear(market, 1, ROUT);
  const ratio = splitRatio(move, market);
  if (ratio === undefined) {
    if (isEventful && isNear(move, market, Math.log(JUMP))) return undefined;
    return finding("price-jump", `${facts}.`, place);
  }
  const traded = activity(history, at);
  const isRout = isEventful && market < 1;
  if (move < 1 && traded >= (isRout ? PANIC.inRout : PANIC.alone)) {
    const rout = isRout ? `, as the market ${describeMove(market)}` : "";
    const message = `${facts}: a likely crash, with ${short(traded, 2)} times the usual value traded${rout}.`;
    return finding("price-jump", message, place);
  }
  const split = move < 1 ? `${ratio}:1 split` : `1:${ratio} reverse split`;
  return finding("missing-split", `${facts}: a likely missing ${split}.`, place);
}

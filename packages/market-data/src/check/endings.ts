import {
  type Action,
  formatDay,
  IndexwrightError,
  isExit,
  type Market,
  type Rename,
} from "@indexwright/core";
import { counted, countUpTo, type Finding } from "@indexwright/core/host";
import { type Code, finding } from "./codes.js";
import type { History } from "./history.js";
import { isNear } from "./noise.js";
import { describeMove } from "./wording.js";

/** An insolvent company's shares trade on for a while. One that outlasts this many days has recovered. */
const INSOLVENT_DAYS = 365;
/** A move by this factor across a rename is more likely a fault in its terms. */
const RENAME_JUMP = 1.25;

/** Reports the closes from one position on. */
function closesFrom(
  history: History,
  at: number,
  { type, exDate }: Action,
  code: Code,
  consequence: string,
): Finding {
  const { days } = history;
  const message = `There ${days.length - at > 1 ? "are" : "is"} ${counted(days.length - at, "close")} from the ex-date of the ${type}, ${formatDay(exDate)}, through ${formatDay(days.at(-1)!)}. ${consequence}`;
  return finding(code, message, history.placeOfClose(at));
}

function afterExit(history: History): Finding | undefined {
  const { days, actions } = history;
  const exit = actions.find(
    (action) =>
      isExit(action) && days.at(-1)! >= action.exDate + (action.type === "insolvency" ? INSOLVENT_DAYS : 0),
  );
  const consequence = "No index can select the security from that day on.";
  return (
    exit && closesFrom(history, countUpTo(days, exit.exDate - 1), exit, "closes-after-exit", consequence)
  );
}

/** The move from the old id's last close to the new id's first, apart from what the actions explain. */
function moveAcross(market: Market, { newId, exDate }: Rename, day: number): number | undefined {
  try {
    const change = market.on(day).priceReturn(exDate - 1)(newId);
    return change === undefined ? undefined : 1 + change;
  } catch (error) {
    // The checks of actions and rates report what is missing.
    if (error instanceof IndexwrightError) return undefined;
    throw error;
  }
}

function acrossRename(market: Market, rename: Rename, old: History, next: History | undefined): Finding[] {
  const { id, newId, exDate } = rename;
  const findings: Finding[] = [];
  const end = countUpTo(old.days, exDate - 1);
  if (end < old.days.length) {
    findings.push(
      closesFrom(old, end, rename, "closes-across-rename", `Those of ${newId} are used in their place.`),
    );
  }
  if (end === 0 || !next) return findings;
  const start = countUpTo(next.days, exDate - 1);
  if (start > 0) {
    const message = `It has ${counted(start, "close")} before ${id} is renamed to it, on ${formatDay(exDate)}. From that day on, the earlier closes and actions of ${id} are used in place of its own.`;
    findings.push(finding("closes-across-rename", message, next.placeOfClose(0)));
  }
  const move = start < next.days.length ? moveAcross(market, rename, next.days[start]!) : undefined;
  if (move && !isNear(move, 1, Math.log(RENAME_JUMP))) {
    const message = `A holding ${describeMove(move)} from the last close of ${id} to the first of ${newId}.`;
    findings.push(finding("rename-jump", message, old.placeOfAction(rename)));
  }
  return findings;
}

/** Holds the closes against the day on which an id ends, by an exit or a rename. */
export function checkEndings(market: Market, histories: readonly History[], findings: Finding[]): void {
  const byId = new Map(histories.map((history) => [history.id, history]));
  for (const history of histories) {
    const late = afterExit(history);
    if (late) findings.push(late);
    const rename = history.actions.find((action) => action.type === "rename");
    if (rename) findings.push(...acrossRename(market, rename, history, byId.get(rename.newId)));
  }
}

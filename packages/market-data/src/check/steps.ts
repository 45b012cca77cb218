import {
  type Action,
  type Adjustment,
  Decimal,
  type Dividend,
  formatDay,
  IndexwrightError,
  isDividend,
  isExit,
  type Market,
  type Rename,
} from "@indexwright/core";
import { countUpTo, type Finding } from "@indexwright/core/host";
import { finding } from "./codes.js";
import type { History } from "./history.js";
import { short } from "./wording.js";

/** A dividend beside the price that it is paid from. */
export interface Payment {
  readonly action: Dividend;
  /** In the security's currency. */
  readonly amount: number;
  /** The amount over the price before it. */
  readonly yield: number;
  /** The amount for each share held at the first close, which compares across splits. */
  readonly restated: number;
  /** The position of the first close on or after the ex-date. One past the end if there is none yet. */
  readonly at: number;
}

/** An action other than a dividend, with its effect on the price. */
export interface Change {
  readonly action: Exclude<Adjustment, Dividend | Rename>;
  /** p* / p. */
  readonly factor: number;
  readonly at: number;
}

/** What a security's actions should do to its closes. */
export interface Steps {
  readonly payments: readonly Payment[];
  readonly changes: readonly Change[];
  /** By a close's position, the theoretical price that the actions leave of the close before it. */
  readonly expected: ReadonlyMap<number, number>;
}

function inOwnCurrency(market: Market, history: History, action: Dividend): number {
  if (action.currency === history.currency) return action.amount;
  return action.amount * market.on(action.exDate - 1).rate(action.currency, history.currency);
}

function refusal(history: History, action: Action, error: unknown): Finding {
  if (!(error instanceof IndexwrightError)) throw error;
  const details = { ...history.placeOfAction(action), table: "actions", remedy: error.remedy };
  // What is missing stops a calculation only if an index holds the security on that day.
  const code = error.reason === "missing-data" ? "unpriced-action" : "impossible-action";
  return finding(code, error.problem, details);
}

/** Takes each close through the actions that follow it. Those that cannot apply are reported and left out. */
export function stepsOf(market: Market, history: History, findings: Finding[]): Steps {
  const { days, closes, currency } = history;
  const payments: Payment[] = [];
  const changes: Change[] = [];
  const expected = new Map<number, number>();
  let shares = 1;

  for (const action of history.actions) {
    const at = countUpTo(days, action.exDate - 1);
    if (at === 0 || isExit(action) || action.type === "rename") continue;
    const price = expected.get(at) ?? closes[at - 1]!;
    try {
      if (isDividend(action)) {
        const amount = inOwnCurrency(market, history, action);
        if (amount >= price) {
          const message = `The dividend of ${short(action.amount)} ${action.currency} is not below the price of ${short(price)} ${currency} (the close of ${formatDay(days[at - 1]!)}).`;
          findings.push(finding("dividend-exceeds-price", message, history.placeOfAction(action)));
          continue;
        }
        payments.push({ action, amount, yield: amount / price, restated: amount * shares, at });
        expected.set(at, price - amount);
        continue;
      }
      const effect = market.on(action.exDate).effect(action, new Decimal(price));
      if (!effect) continue;
      shares *= effect.shareRatio.toNumber();
      changes.push({ action, factor: effect.price.toNumber() / price, at });
      expected.set(at, effect.price.toNumber());
    } catch (error) {
      findings.push(refusal(history, action, error));
    }
  }
  return { payments, changes, expected };
}

/** A close over the one before it, apart from what the actions between them explain. */
export function unexplained({ closes }: History, { expected }: Steps, at: number): number {
  return closes[at]! / (expected.get(at) ?? closes[at - 1]!);
}

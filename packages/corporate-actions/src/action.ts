import type { Day } from "@indexwright/calendars";

/** The actions that adjust a price, in the order in which they apply within one ex-date. */
export const ADJUSTMENT_TYPES = [
  "cash_dividend",
  "special_dividend",
  "spin_off",
  "rights",
  "repurchase",
  "split",
  "stock_dividend",
  "capital_reduction",
  "rename",
] as const;

/** The actions by which a security leaves the market. They apply after all the day's others. */
export const EXIT_TYPES = ["delisting", "nationalisation", "takeover", "merger", "insolvency"] as const;

export type ExitType = (typeof EXIT_TYPES)[number];
export type ActionType = (typeof ADJUSTMENT_TYPES)[number] | ExitType;

interface ActionBase {
  readonly id: string;
  readonly exDate: Day;
  readonly announcedOn?: Day;
}

/** An action with a price. That is in the currency of the security that it is a price of. */
interface Priced {
  /** The terms as they were given, if in another currency. They convert at the last rates before the ex-date. */
  readonly quoted?: {
    readonly currency: string;
    readonly price: number;
    readonly dividendDisadvantage?: number;
  };
}

/** One day's rights and stock dividends are all per old share, so the first of them has the effect of all. */
interface Summed {
  /** On the first: the others. */
  readonly addsUpWith?: readonly (Offer | ShareChange)[];
  /** On the others, which have no effect of their own. */
  readonly isAddedUp?: boolean;
}

export interface Dividend extends ActionBase {
  readonly type: "cash_dividend" | "special_dividend";
  /** Gross, per share held before that day's split. */
  readonly amount: number;
  readonly currency: string;
  /** Takes the place of the country's rate. */
  readonly withholding?: number;
  /** What was really paid, where `amount` was an estimate. */
  readonly confirmed?: { readonly amount: number; readonly on: Day };
}

/** Also a distribution of another company's shares. */
export interface SpinOff extends ActionBase, Priced {
  readonly type: "spin_off";
  readonly child: string;
  /** Child shares per share held. */
  readonly ratio: number;
  /** The child's worth in its own currency until it has a close. */
  readonly price?: number;
}

/** An offer at a fixed price: to buy new shares, or to sell a fraction of the holding back. */
export interface Offer extends ActionBase, Priced, Summed {
  readonly type: "rights" | "repurchase";
  readonly ratio: number;
  readonly price: number;
  readonly dividendDisadvantage?: number;
}

export interface ShareChange extends ActionBase, Summed {
  readonly type: "split" | "stock_dividend" | "capital_reduction";
  readonly ratio: number;
}

/** From its ex-date the security goes on under another id, which may have another exchange or currency. */
export interface Rename extends ActionBase {
  readonly type: "rename";
  readonly newId: string;
  /** New shares for each old one. */
  readonly ratio: number;
}

/** Its ex-date is the first day without the security. */
export interface Exit extends ActionBase, Priced {
  readonly type: ExitType;
  /** What a share is worth at the exit, in the security's currency. By default, its last price. */
  readonly price?: number;
  /** Who pays in shares, and how many for each. */
  readonly acquirer?: { readonly id: string; readonly ratio: number };
}

export type Adjustment = Dividend | SpinOff | Offer | ShareChange | Rename;
export type Action = Adjustment | Exit;

export function isDividend(action: Action): action is Dividend {
  return action.type === "cash_dividend" || action.type === "special_dividend";
}

const ORDER = new Map<string, number>([...ADJUSTMENT_TYPES, ...EXIT_TYPES].map((type, at) => [type, at]));

function position(action: Action): number {
  return ORDER.get(action.type) ?? 0;
}

export function isExit(action: Action): action is Exit {
  return position(action) >= ADJUSTMENT_TYPES.length;
}

/** The order in which actions apply, whatever the order of their rows. */
export function compareActions(a: Action, b: Action): number {
  return a.exDate - b.exDate || position(a) - position(b);
}

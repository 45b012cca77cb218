import type { Action, Offer, ShareChange } from "./action.js";

/** Rights or a stock dividend: new shares for each old one. */
export type Issue = Offer | ShareChange;

function isIssue(action: Action): action is Issue {
  return action.type === "rights" || action.type === "stock_dividend";
}

/** The rights and stock dividends that take effect with an action, itself among them. */
export function issuesOf(action: Action): Issue[] {
  return isIssue(action) && !action.isAddedUp ? [action, ...(action.addsUpWith ?? [])] : [];
}

/** Joins each day's rights and stock dividends into one step, in place. The actions are one security's, in order. */
export function addUp(actions: readonly Action[]): void {
  let first: Issue | undefined;
  for (const issue of actions.filter(isIssue)) {
    if (first?.exDate !== issue.exDate) first = issue;
    else
      Object.assign(first, {
        addsUpWith: [...(first.addsUpWith ?? []), Object.assign(issue, { isAddedUp: true })],
      });
  }
}

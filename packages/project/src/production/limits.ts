import { IndexwrightError } from "@indexwright/core";

export const LOCK_LIMIT = "INDEXWRIGHT_LOCK_SECONDS";
export const ANSWER_LIMIT = "INDEXWRIGHT_ANSWER_SECONDS";
const DAY_SECONDS = 86_400;

/** A limit on waiting, if the environment sets it. */
export function secondsIn(variable: string): number | undefined {
  const text = process.env[variable];
  if (!text) return undefined;
  if (/^[1-9]\d*$/.test(text) && Number(text) <= DAY_SECONDS) return Number(text);
  throw new IndexwrightError(
    "config",
    `${variable} is "${text}".`,
    `Give whole seconds, from 1 to ${DAY_SECONDS}.`,
  );
}

import type { Day } from "@indexwright/calendars";
import type { Terms } from "../plugin/terms.js";
import type { Index } from "./configure.js";

/** The terms that a change of method can alter, as they are on a day. An overlay without hours has its underlying's. */
export function termsOn({ methods, terms, reads }: Index, day: Day): Pick<Terms, "hours" | "notices"> {
  const { hours, notices } = methods.findLast(({ from }) => from <= day)?.terms ?? terms;
  return { hours: hours ?? reads?.find(({ name }) => name === terms.follows)?.hours, notices };
}

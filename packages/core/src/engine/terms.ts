import type { Day } from "@indexwright/calendars";
import type { Terms } from "../plugin/terms.js";
import type { Index } from "./configure.js";

/** The terms that a change of method can alter, as they are on a day. */
export function termsOn({ methods, terms }: Index, day: Day): Pick<Terms, "hours" | "notices"> {
  return methods.findLast(({ from }) => from <= day)?.terms ?? terms;
}

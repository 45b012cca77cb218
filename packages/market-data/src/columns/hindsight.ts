import { groupBy } from "@indexwright/core";
import { quote } from "../files/fault.js";
import type { Format } from "../formats.js";
import {
  type Answer,
  answerOf,
  EITHER,
  exportsOf,
  FIRST,
  type Objection,
  type Poll,
  SECOND,
  USUALLY_FIRST,
  WORDING,
} from "./poll.js";

/** A row that would be read another way without the rows that are dated after it. */
export interface Reversal extends Objection {
  /** Dates with dots have the day first only until a cell shows otherwise, so that is no reason to refuse them. */
  readonly isAllowed: boolean;
}

function reversal(poll: Poll, index: number, isAllowed: boolean): Reversal {
  const { settings, traits, noun } = WORDING[poll.question];
  const { text } = poll.witnesses[poll.answer] ?? {};
  const proof =
    text === undefined ? "rows of a later date" : `rows of a later date, such as one with ${quote(text)},`;
  const message = `Only ${proof} show that this ${poll.column.name} has ${traits[poll.answer]}. Without them it has ${traits[1 - poll.answer]}.`;
  const remedy = `Write all the table's ${noun}s one way, ${poll.question === "dates" ? "as YYYY-MM-DD" : "as 1234.5"}.`;
  const setting = [poll.question, settings.join(" or ")] as const;
  const code = isAllowed ? "assumed-month-first" : `ambiguous-${noun}s`;
  return { part: poll.part, index, isAllowed, fault: { code, message, remedy, setting } };
}

function reversalsIn(polls: readonly Poll[], days: Int32Array): Reversal[] {
  const earliest = new Map(polls.map((poll) => [poll, poll.earliestVotes(days)]));
  const since = (among: readonly Poll[]): number[] =>
    [FIRST, SECOND].map((answer) =>
      among.reduce(
        (day, poll) => Math.min(day, days[earliest.get(poll)![answer] ?? -1] ?? Infinity),
        Infinity,
      ),
    );
  const inExport = since(polls);
  return [...groupBy(polls, ({ part }) => part).values()].flatMap((ofFile) =>
    ofFile.flatMap((poll) => {
      const rows = earliest.get(poll)!;
      const [open, usual] = [EITHER, USUALLY_FIRST].map((vote) => days[rows[vote] ?? -1] ?? Infinity) as [
        number,
        number,
      ];
      const scopes = [since([poll]), since(ofFile), inExport];
      const first = Math.min(open, usual);
      const index = rows[open <= usual ? EITHER : USUALLY_FIRST];
      if (index === undefined) return [];
      // The answer can change only on a day that brings a new kind of vote.
      for (const day of [first, ...scopes.flat().filter((each) => each > first && each < Infinity)]) {
        const proofs = scopes.map((scope) =>
          ([FIRST, SECOND] as Answer[]).filter((answer) => scope[answer]! <= day),
        );
        const answer = answerOf(poll.question, proofs, open > day);
        if (answer === undefined || answer === poll.answer) continue;
        return reversal(poll, index, poll.question === "dates" && proofs.flat().length === 0);
      }
      return [];
    }),
  );
}

/** Settles the polls again as each earlier day would have, given the day of each row. */
export function findReversals(polls: readonly Poll[], format: Format, days: Int32Array): Reversal[] {
  return exportsOf(polls.filter(({ question }) => format[question] === undefined))
    .filter((ofExport) => ofExport.some(({ witnesses }) => witnesses[SECOND]))
    .flatMap((ofExport) => reversalsIn(ofExport, days));
}

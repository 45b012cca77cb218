import { column, IndexwrightError, z } from "@indexwright/core";
import { readDate } from "../cells/dates.js";
import { readNumber } from "../cells/numbers.js";
import { isReadable, type Readings, UNREADABLE } from "../cells/readings.js";
import { mayBeMissing } from "../cells/words.js";
import { FIRST, Poll, type Question, SECOND, settlePolls, voteOf } from "../columns/poll.js";
import { quote } from "../files/fault.js";

/** A column of a vendor's file. */
export interface TextColumn {
  readonly name: string;
  readonly texts: readonly string[];
}

/** The file that columns are from, and the number there of each of their rows. */
export interface Origin {
  readonly file: string;
  readonly rowNumbers: readonly number[];
}

/** How dates and numbers are written in the files that do not show it. */
export interface Dialect {
  readonly dates?: "day-first" | "month-first";
  readonly decimal?: "point" | "comma";
}

const KINDS = {
  dates: { kind: "day", type: column.day, noun: "date", read: readDate },
  decimal: { kind: "number", type: z.number(), noun: "number", read: readNumber },
} as const;

/** Nearly all cells are these, and need no more thought once a decimal point has been seen. */
const WHOLE = /^\d{1,15}$/;
const DECIMAL = /^\d{1,15}(\.\d+)?$/;

/** Vendors' arithmetic overflows on adjusted closes. */
const OVERFLOW = /^-?inf(inity)?$/i;

/** The days or numbers in columns, with NaN for a missing number. Their convention is settled as a table's is. */
export function parseColumns(
  question: Question,
  columns: readonly TextColumn[],
  origin: Origin,
  dialect: Dialect,
  usual?: Dialect["dates"],
): number[][] {
  const { file, rowNumbers } = origin;
  const { kind, type, noun, read } = KINDS[question];
  const refusal = (at: number, problem: string, remedy: string): IndexwrightError =>
    new IndexwrightError("bad-data", problem, remedy, { file, row: rowNumbers[at] });
  const part = {
    file,
    from: 0,
    to: rowNumbers.length,
    separator: undefined,
    origin: file,
    wideValue: undefined,
  };

  const polled = columns.map(({ name, texts }) => {
    const poll = new Poll(question, { name, kind, type, optional: true }, part);
    const readings = texts.map((text, at): Readings => {
      const isSettled = kind === "number" && (poll.witnesses[FIRST] ? DECIMAL : WHOLE).test(text);
      if (isSettled) return [Number(text), Number(text)];
      if (kind === "number" && (mayBeMissing(text) || OVERFLOW.test(text))) return UNREADABLE;
      const reading = read(text);
      if (!isReadable(reading))
        throw refusal(at, `The ${name} ${quote(text)} is not a ${noun}.`, "Correct the cell.");
      const vote = voteOf(reading);
      if (vote !== undefined) poll.note(vote, at, text);
      return reading;
    });
    return { poll, readings };
  });
  const polls = polled.map(({ poll }) => poll);
  const isShown = polls.some(({ witnesses }) => witnesses[FIRST] ?? witnesses[SECOND]);
  const [objection] = settlePolls(polls, isShown ? {} : { ...dialect, dates: dialect.dates ?? usual });
  if (objection) {
    const { message, remedy, setting } = objection.fault;
    throw refusal(objection.index, message, setting ? `Give --${setting.join(" ")}.` : remedy);
  }
  return polled.map(({ poll, readings }) => readings.map((reading) => reading[poll.answer] ?? NaN));
}

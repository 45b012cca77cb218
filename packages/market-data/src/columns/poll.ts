import { groupBy } from "@indexwright/core";
import type { ColumnSchema } from "@indexwright/core/host";
import { isDotted } from "../cells/dates.js";
import type { Readings } from "../cells/readings.js";
import { type Fault, quote } from "../files/fault.js";
import type { Format } from "../formats.js";
import type { Part } from "./part.js";

/** Named as the setting that answers it. */
export type Question = "dates" | "decimal";

export const FIRST = 0;
export const SECOND = 1;
/** Both conventions can have written the cell, and it means something else in each. */
export const EITHER = 2;
/** The same, but one convention is the usual one for such a cell: 1.234, or 01.02.2020. */
export const USUALLY_FIRST = 3;

export type Answer = typeof FIRST | typeof SECOND;
export type Vote = Answer | typeof EITHER;
export type Ballot = Vote | typeof USUALLY_FIRST;

export const WORDING = {
  dates: {
    settings: ["day-first", "month-first"],
    traits: ["the day first", "the month first"],
    noun: "date",
  },
  decimal: { settings: ["point", "comma"], traits: ["a decimal point", "a decimal comma"], noun: "number" },
} as const;

export function voteOf([first, second]: Readings): Vote | undefined {
  if (first === second) return undefined;
  return second === undefined ? FIRST : first === undefined ? SECOND : EITHER;
}

interface Witness {
  readonly index: number;
  readonly text: string;
}

/** What the cells of one column of one file say about the convention in which they are written. */
export class Poll {
  /** By vote, the first cell that cast it. */
  readonly witnesses: (Witness | undefined)[] = [undefined, undefined, undefined];
  answer: Answer = FIRST;
  /** By row of the part, its ballot plus 1. */
  #ballots = new Uint8Array();

  constructor(
    readonly question: Question,
    readonly column: ColumnSchema,
    readonly part: Part,
  ) {}

  /** Notes a cell's vote. Of the doubtful cells it keeps one with no usual reading, if there is any. */
  note(vote: Vote, index: number, text: string): Ballot {
    const ballot = vote === EITHER && this.isUsual(text) ? USUALLY_FIRST : vote;
    this.count(ballot, index);
    const known = this.witnesses[vote];
    if (!known || (ballot === EITHER && this.isUsual(known.text))) this.witnesses[vote] = { index, text };
    return ballot;
  }

  /** Notes the vote of a cell that is not needed as a witness. */
  count(ballot: Ballot, index: number): void {
    const at = index - this.part.from;
    if (at >= this.#ballots.length) {
      const ballots = new Uint8Array(4 * at + 64);
      ballots.set(this.#ballots);
      this.#ballots = ballots;
    }
    this.#ballots[at] = ballot + 1;
  }

  /** Takes back the vote of a row that will be read again, if at all. */
  forget(index: number): void {
    if (index - this.part.from < this.#ballots.length) this.#ballots[index - this.part.from] = 0;
  }

  /** 1.234 is what a clean file holds. Only where semicolons separate the cells is it as likely to be 1234. */
  isUsual(text: string): boolean {
    return this.question === "dates" ? isDotted(text) : this.part.separator !== ";" && !text.includes(",");
  }

  /** By ballot, the row with the earliest day among those that cast it. */
  earliestVotes(days: Int32Array): (number | undefined)[] {
    const rows: (number | undefined)[] = [];
    const { from, to } = this.part;
    for (let index = from; index < Math.min(to, from + this.#ballots.length); index++) {
      const ballot = this.#ballots[index - from]! - 1;
      if (ballot >= 0 && (rows[ballot] === undefined || days[index]! < days[rows[ballot]]!))
        rows[ballot] = index;
    }
    return rows;
  }
}

/** A reason to refuse a part, and the row that shows it. */
export interface Objection {
  readonly part: Part;
  readonly index: number;
  readonly fault: Fault;
}

function provenBy(polls: readonly Poll[]): Answer[] {
  return ([FIRST, SECOND] as const).filter((answer) => polls.some(({ witnesses }) => witnesses[answer]));
}

function contradiction(poll: Poll, found: Answer, against: string): Objection {
  const { index, text } = poll.witnesses[found]!;
  const { traits, noun } = WORDING[poll.question];
  const message = `The ${poll.column.name} ${quote(text)} has ${traits[found]}, but ${against}.`;
  return {
    part: poll.part,
    index,
    fault: { code: `mixed-${noun}s`, message, remedy: `Write all its ${noun}s one way.` },
  };
}

function ambiguity({ question, column, part, witnesses }: Poll): Objection {
  const { index, text } = witnesses[EITHER]!;
  const { settings, traits, noun } = WORDING[question];
  const fault: Fault = {
    code: `ambiguous-${noun}s`,
    message: `The ${column.name} ${quote(text)} is ambiguous: it may have ${traits.join(" or ")}, and no other ${noun} in the file tells which.`,
    remedy: question === "dates" ? "Write dates as YYYY-MM-DD." : "Write numbers as 1234.5.",
    setting: [question, settings.join(" or ")],
  };
  return { part, index, fault };
}

/** `proofs` has what is proven by the column, its file and its export. The nearest that proves anything decides. */
export function answerOf(
  question: Question,
  proofs: readonly Answer[][],
  isUsual: boolean,
): Answer | undefined {
  const proven = proofs.find((answers) => answers.length > 0);
  if (proven?.length === 1) return proven[0];
  return isUsual && (!proven || question === "decimal") ? FIRST : undefined;
}

function settle(
  poll: Poll,
  setting: string | undefined,
  neighbours: readonly Answer[][],
): Objection | undefined {
  const { settings, traits } = WORDING[poll.question];
  if (setting !== undefined) {
    poll.answer = setting === settings[SECOND] ? SECOND : FIRST;
    const other = poll.answer === FIRST ? SECOND : FIRST;
    // Among facts, what is not a number is text.
    if (!poll.witnesses[other] || poll.column.kind === "value") return undefined;
    return contradiction(poll, other, `the config's formats say ${poll.question}: ${setting}`);
  }
  const [first, second, either] = poll.witnesses;
  if (first && second) {
    const [earlier, later] =
      first.index < second.index ? ([FIRST, SECOND] as const) : ([SECOND, FIRST] as const);
    return contradiction(
      poll,
      later,
      `${quote(poll.witnesses[earlier]!.text)} before it has ${traits[earlier]}`,
    );
  }
  const answer = answerOf(
    poll.question,
    [provenBy([poll]), ...neighbours],
    !!either && poll.isUsual(either.text),
  );
  poll.answer = answer ?? FIRST;
  return answer === undefined && either ? ambiguity(poll) : undefined;
}

/** Whether a poll has the same answer among any others of which this holds: by a setting, or as ISO dates and points do. */
export function isBeyondDoubt({ question, witnesses }: Poll, format: Format): boolean {
  if (format[question] !== undefined) return true;
  return question === "dates" ? !witnesses.some(Boolean) : !witnesses[SECOND];
}

/** The polls of each question, by the export that their files come from. */
export function exportsOf(polls: readonly Poll[]): Poll[][] {
  return [...groupBy(polls, ({ question, part }) => `${question} ${part.origin}`).values()];
}

/**
 * Answers each poll: by the setting, or else by its own cells, by the file's other columns, or by the other files
 * of the same export.
 */
export function settlePolls(polls: readonly Poll[], format: Format): Objection[] {
  return exportsOf(polls).flatMap((ofExport) => {
    const inExport = provenBy(ofExport);
    return [...groupBy(ofExport, ({ part }) => part).values()].flatMap((ofFile) =>
      ofFile.flatMap((poll) => settle(poll, format[poll.question], [provenBy(ofFile), inExport]) ?? []),
    );
  });
}

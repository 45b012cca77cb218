import { groupBy } from "@indexwright/core";
import type { ColumnSchema } from "@indexwright/core/host";
import type { Readings } from "../cells/readings.js";
import { type Fault, quote } from "../files/fault.js";
import type { Format } from "../formats.js";
import type { Part } from "./reader.js";

/** Named as the setting that answers it. */
export type Question = "dates" | "decimal";

export const FIRST = 0;
export const SECOND = 1;
/** Both conventions can have written the cell, and it means something else in each. */
export const EITHER = 2;

export type Answer = typeof FIRST | typeof SECOND;
export type Vote = Answer | typeof EITHER;

const WORDING = {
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

  constructor(
    readonly question: Question,
    readonly column: ColumnSchema,
    readonly part: Part,
  ) {}

  /** Notes a cell's vote. Of the doubtful cells it keeps one with a comma, if there is any: see `looksClean`. */
  note(vote: Vote, index: number, text: string): void {
    const known = this.witnesses[vote];
    if (known && (vote !== EITHER || known.text.includes(",") || !text.includes(","))) return;
    this.witnesses[vote] = { index, text };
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

/** 1.234 is what a clean file holds. Only where semicolons separate the cells is it as likely to be 1234. */
function looksClean({ question, part, witnesses }: Poll): boolean {
  return question === "decimal" && part.separator !== ";" && !witnesses[EITHER]!.text.includes(",");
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
  const proven = [provenBy([poll]), ...neighbours].find((answers) => answers.length > 0);
  if (proven?.length === 1) poll.answer = proven[0]!;
  else if (either && !looksClean(poll)) return ambiguity(poll);
  return undefined;
}

/**
 * Answers each poll: by the setting, or else by its own cells, by the file's other columns, or by the other files
 * of the same export.
 */
export function settlePolls(polls: readonly Poll[], format: Format): Objection[] {
  return [...groupBy(polls, ({ question, part }) => `${question} ${part.origin}`).values()].flatMap(
    (ofExport) => {
      const inExport = provenBy(ofExport);
      return [...groupBy(ofExport, ({ part }) => part).values()].flatMap((ofFile) =>
        ofFile.flatMap((poll) => settle(poll, format[poll.question], [provenBy(ofFile), inExport]) ?? []),
      );
    },
  );
}

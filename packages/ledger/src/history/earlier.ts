import { type CodeCorrection, type Day, formatDay, groupBy, type Index } from "@indexwright/core";
import type { MethodRecord } from "./method.js";

/** A day that an earlier release calculated differently, with the corrections that can explain it. */
export interface EarlierDay {
  readonly day: Day;
  readonly corrections: readonly CodeCorrection[];
  /** False for a day that the index has only under the corrections. */
  readonly isPublished: boolean;
}

/** The days that an earlier release calculated without one correction, and that come out differently with it. */
export interface Uncorrected {
  /** Its name. */
  readonly correction: string;
  readonly description: string;
  readonly days: number;
  /** The ISO dates of the first and the last. */
  readonly from: string;
  readonly through: string;
}

/** The installed corrections that the code behind a method did not have. */
export function lackedBy({ corrections = [] }: MethodRecord, index: Index): CodeCorrection[] {
  return (index.corrections ?? []).filter(({ name }) => !corrections.includes(name));
}

export function uncorrectedIn(earlier: readonly EarlierDay[]): Uncorrected[] {
  const pairs = earlier.flatMap(({ day, corrections }) => corrections.map((each) => ({ ...each, day })));
  return [...groupBy(pairs, ({ name }) => name)].map(([correction, own]) => {
    const days = [...new Set(own.map(({ day }) => day))].sort((a, b) => a - b);
    const [from, through] = [formatDay(days[0]!), formatDay(days.at(-1)!)];
    return { correction, description: own[0]!.description, days: days.length, from, through };
  });
}

/** Such as `the correction "closed-days": Hong Kong is closed on…` */
export function describeCorrection({
  correction,
  description,
}: Pick<Uncorrected, "correction" | "description">): string {
  return `the correction "${correction}": ${description}`;
}

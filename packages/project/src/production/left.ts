import { existsSync } from "node:fs";
import { type Day, Decimal, formatDay, IndexwrightError } from "@indexwright/core";
import { isLedgerUrl, type LeftLevels } from "@indexwright/ledger";
import { type Site, withLedger } from "./ledger.js";

/** What forward corrections mean for a day that is explained from the corrected data. */
export interface ExplainedForward {
  /** True if the day went on from the corrected state, and false if it stays as it was published. */
  readonly goesOn: boolean;
  /** Those of the day and the day before that differ. A side is absent if it has no level. */
  readonly levels: readonly {
    readonly series: string;
    readonly date: string;
    readonly published?: string;
    readonly corrected?: string;
    /** Corrected less published, in points. */
    readonly difference?: string;
  }[];
  readonly corrections: readonly {
    readonly from: string;
    readonly through: string;
    readonly recordedAt: string;
    readonly reason: string;
    readonly author: string;
    readonly causes: readonly string[];
  }[];
}

/** An explanation needs no ledger, so one that is not there is no fault, and one that cannot be read only a warning. */
export async function explainForward(
  site: Site,
  { index, series, day, previous }: { index: string; series: readonly string[]; day: Day; previous: Day },
  isRequired: boolean,
): Promise<ExplainedForward | undefined> {
  if (!isRequired && !isLedgerUrl(site.location) && !existsSync(site.location)) return undefined;
  try {
    const left = await withLedger(site, async (ledger) =>
      (await ledger.read(site.load)).leftLevels(index, day, previous),
    );
    return left && explainedForward(left, series);
  } catch (error) {
    if (isRequired || !(error instanceof IndexwrightError)) throw error;
    if (!error.problem.startsWith("There is no ledger"))
      site.listener.onWarning?.(`${error.problem} So no forward correction is shown.`);
    return undefined;
  }
}

export function explainedForward(
  { goesOn, levels, corrections }: LeftLevels,
  asked: readonly string[],
): ExplainedForward {
  return {
    goesOn,
    levels: levels
      .filter(({ series }) => asked.includes(series))
      .map(({ series, day, before, after }) => ({
        series,
        date: formatDay(day),
        published: before,
        corrected: after,
        difference:
          before && after && new Decimal(after).minus(before).toFixed(after.split(".")[1]?.length ?? 0),
      })),
    corrections: corrections.map(({ from, through, recordedAt, reason, author, causes }) => ({
      from: formatDay(from),
      through: formatDay(through),
      recordedAt,
      reason,
      author,
      causes,
    })),
  };
}

import { type Day, formatDay, IndexwrightError } from "@indexwright/core";
import { termsOn } from "@indexwright/core/host";
import { type Eve, IntradayLevels } from "@indexwright/results/internal";
import type { Published } from "./published.js";

export type { LevelListener, Session } from "@indexwright/results/internal";

export interface IntradayOptions {
  /** By default each index's first day that is not yet published. */
  readonly day?: Day;
}

/** Turns ticks into levels, from the opening baskets of what is published. It writes nothing. */
export class Intraday extends IntradayLevels {
  private constructor(eves: readonly Eve[]) {
    super(eves);
  }

  static async open<Source>(published: Published<Source>, { day }: IntradayOptions = {}): Promise<Intraday> {
    const eves: Eve[] = [];
    for (const { id, lastDay } of await published.indices()) {
      const isPast = day !== undefined && day <= lastDay;
      const standing = await (isPast ? published.day(id, day - 1) : published.standing(id));
      if (!standing || standing.state.ended) continue;
      const next = standing.engine.nextDay(standing.state);
      if (!termsOn(standing.engine.index, next).hours) continue;
      if (day !== undefined && next < day && standing.engine.index.terms.follows === undefined) {
        const problem = `Its opening basket for ${formatDay(day)} is not known, as ${formatDay(next)} is not published.`;
        throw new IndexwrightError("missing-data", problem, "Publish first.", { index: id });
      }
      const places = (await published.levels(id)).map(
        ({ series, level }) => [series, String(level).split(".")[1]?.length ?? 0] as const,
      );
      eves.push({ ...standing, places: new Map(places) });
    }
    return new Intraday(eves);
  }
}

// Where each index stands, from the records alone.

import { type Day, type DayRecord, formatDay } from "@indexwright/core";
import type { Stoppage } from "@indexwright/ledger";
import type { Grant } from "../access/tokens.js";
import type { SeriesState, ShownStoppage } from "../schemas.js";
import type { ServedIndex, Snapshot } from "./snapshot.js";

const DAY_MILLISECONDS = 86_400_000;
/** Nearly always enough for two levels, and far quicker to read than all. */
const RECENT_DAYS = 14;

const today = (): Day => Math.floor(Date.now() / DAY_MILLISECONDS);

/** Its next calculation day is over, in UTC, and is not published. */
export function isBehind({ nextDay }: ServedIndex): boolean {
  return nextDay !== undefined && nextDay < today();
}

function stateIn(records: readonly DayRecord[], name: string): SeriesState {
  const [last, previous] = records
    .flatMap(({ day, levels }) =>
      levels
        .filter(({ series }) => series === name)
        .map(({ level, status }) => ({ date: formatDay(day), level, status })),
    )
    .reverse();
  return { name, ...last, previous };
}

/** Each series with its last level, and the one before. */
export function seriesOf(snapshot: Snapshot, { id, lastDay, method }: ServedIndex): Promise<SeriesState[]> {
  const since = async (after?: Day): Promise<SeriesState[]> => {
    const records = await snapshot.published.records(id, after);
    return method.series.map((name) => stateIn(records, name));
  };
  return snapshot.remember(`series ${id}`, async () => {
    const recent = await since(lastDay - RECENT_DAYS);
    return recent.every(({ previous }) => previous) ? recent : since();
  });
}

/** By index. A hold names a member, and a message can name files and other indices. */
export async function stoppagesFor(snapshot: Snapshot, grant: Grant): Promise<Map<string, ShownStoppage>> {
  const own = (await snapshot.stoppages()).filter(({ index }) => grant.allows(index));
  const shown = ({ status, recordedAt, message, holds }: Stoppage): ShownStoppage => {
    if (grant.isUnlimited) return { status, recordedAt, holds, message };
    if (grant.levelsOnly) return { status, recordedAt };
    return { status, recordedAt, holds: holds.map((each) => ({ ...each, file: undefined, row: undefined })) };
  };
  return new Map(own.map((each) => [each.index, shown(each)]));
}

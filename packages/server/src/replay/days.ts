// What `export` and `explain` give of one day, from the ledger alone.

import { type Day, type DayRecord, formatDay } from "@indexwright/core";
import type { PublishedDay } from "@indexwright/ledger";
import { type LicenseeRows, licenseeRows } from "@indexwright/ledger/licensees";
import type { Explanation } from "@indexwright/project";
import { explainedForward } from "@indexwright/project/internal";
import { explainDay, replayOf } from "@indexwright/results/internal";
import { Problem, unknownName } from "../problem.js";
import type { Scene } from "./scene.js";

interface Asked {
  readonly index: string;
  readonly day: Day;
}

export async function baskets({ published }: Scene, { index, day }: Asked): Promise<LicenseeRows> {
  const rows = await licenseeRows(published, index, day);
  if (rows) return rows;
  throw new Problem(404, `${index} is not published for ${formatDay(day)}.`);
}

function explained({ record, unexplained }: PublishedDay): DayRecord {
  if (unexplained === undefined) return record;
  const note = { kind: "warning", code: "earlier-release", message: unexplained } as const;
  return { ...record, notes: [...record.notes, note] };
}

/** The stored records that `replayOf` reads, with explanations where it needs them. */
async function recordsFor(
  { published }: Scene,
  { index, day }: Asked,
  last?: PublishedDay,
): Promise<DayRecord[]> {
  const all = await published.records(index);
  const records = all.filter((each) => each.day <= day);
  const next = all[records.length];
  const hasSelected = next?.selections.some(({ selectionDay }) => selectionDay <= day);
  if (!last && !hasSelected) throw new Problem(404, `${index} starts on ${formatDay(next!.day)}.`);
  if (last?.record.day !== day) return hasSelected ? [...records, next!] : records;

  const before = records.findLastIndex((each) => each.day < day && each.levels.length > 0);
  if (records[before]?.levels.some(({ status }) => status === "estimated"))
    records[before] = (await published.day(index, records[before].day))!.record;
  return records.with(-1, explained(last));
}

export async function explanation(
  scene: Scene,
  asked: Asked & { readonly series: readonly string[]; readonly id?: string },
): Promise<Explanation> {
  const { published } = scene;
  const { index, series, day, id } = asked;
  const last = await published.day(index, day);
  const { engine } = last ?? (await published.standing(index));
  if (id !== undefined) {
    if (!engine.index.methods.some(({ selector }) => selector))
      throw new Problem(400, `${index} selects no securities. Leave out id.`);
    const view = engine.market.on(engine.market.lastDay ?? day);
    if (!view.has(id)) throw unknownName("security", id, view.ids());
  }
  const replay = replayOf(await recordsFor(scene, asked, last), day, engine);
  const left = await published.leftLevels(index, day, replay.before?.day ?? day);
  return {
    ...explainDay({ index: engine.index, series, day, id }, replay, engine.market),
    ...(left && { forward: explainedForward(left, series) }),
  };
}

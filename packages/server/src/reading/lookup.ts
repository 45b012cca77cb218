// What a client may not see is unknown to it: it gets the same 404, and is in no hint.

import type { Grant } from "../access/tokens.js";
import { Problem, unknownName } from "../problem.js";
import type { ServedIndex, Snapshot } from "./snapshot.js";

export async function indicesFor(snapshot: Snapshot, grant: Grant): Promise<ServedIndex[]> {
  return (await snapshot.indices()).filter(({ id }) => grant.allows(id));
}

export async function withdrawnFor(snapshot: Snapshot, grant: Grant): Promise<string[]> {
  return (await snapshot.withdrawnIndices()).filter(grant.allows);
}

/** A hint at the nearest name would lead its licensee to the figures of another index. */
async function refuseWithdrawn(
  snapshot: Snapshot,
  grant: Grant,
  isMeant: (index: string) => boolean | Promise<boolean>,
): Promise<void> {
  for (const id of await withdrawnFor(snapshot, grant)) {
    if (await isMeant(id))
      throw new Problem(404, `All days of ${id} are withdrawn. Its history tells of that.`);
  }
}

export async function indexNamed(snapshot: Snapshot, grant: Grant, name: string): Promise<ServedIndex> {
  const indices = await indicesFor(snapshot, grant);
  const found = indices.find(({ id }) => id === name);
  if (found) return found;
  await refuseWithdrawn(snapshot, grant, (id) => id === name);
  throw unknownName(
    "index",
    name,
    indices.map(({ id }) => id),
  );
}

export async function indexWithSeries(snapshot: Snapshot, grant: Grant, name: string): Promise<ServedIndex> {
  const indices = await indicesFor(snapshot, grant);
  const found = indices.find(({ method }) => method.series.includes(name));
  if (found) return found;
  await refuseWithdrawn(snapshot, grant, async (id) =>
    (await snapshot.history(id)).some(
      (event) => event.kind === "withdrawal" && event.levels.some(({ series }) => series === name),
    ),
  );
  throw unknownName(
    "series",
    name,
    indices.flatMap(({ method }) => method.series),
  );
}

// What a client may not see is unknown to it: it gets the same 404, and is in no hint.

import type { Grant } from "../access/tokens.js";
import { unknownName } from "../problem.js";
import type { ServedIndex, Snapshot } from "./snapshot.js";

export async function indicesFor(snapshot: Snapshot, grant: Grant): Promise<ServedIndex[]> {
  return (await snapshot.indices()).filter(({ id }) => grant.allows(id));
}

export async function indexNamed(snapshot: Snapshot, grant: Grant, name: string): Promise<ServedIndex> {
  const indices = await indicesFor(snapshot, grant);
  const found = indices.find(({ id }) => id === name);
  if (found) return found;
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
  throw unknownName(
    "series",
    name,
    indices.flatMap(({ method }) => method.series),
  );
}

import { deserialize, serialize } from "node:v8";
import { type Dataset, groupBy } from "@indexwright/core";
import { mapPacked, packedForm, type PackedTable, tableOf } from "@indexwright/core/internal";

type Values = Int32Array | Float64Array;

/** A dataset that is all in shared memory, so that sending it to a thread copies nothing. */
export interface SharedDataset {
  /** The dataset, serialised, with each typed array replaced by one that holds its position in `arrays`. */
  readonly outline: Uint8Array;
  readonly arrays: readonly Values[];
}

/** A smaller buffer may be part of Node's pool, which is not ours to release. */
const RELEASED_FROM_BYTES = 1 << 16;

type Outline = readonly (readonly [name: string, table: PackedTable])[];

function mapArrays(tables: Outline, map: (values: Values) => Values): Outline {
  return tables.map(([name, table]) => [
    name,
    mapPacked(table, table.length, (values) => (ArrayBuffer.isView(values) ? map(values) : values)),
  ]);
}

function sharedCopy<View extends Values | Uint8Array>(view: View): View {
  const Kind = (view instanceof Uint8Array ? Uint8Array : view.constructor) as new (
    buffer: SharedArrayBuffer,
  ) => View;
  const copy = new Kind(new SharedArrayBuffer(view.byteLength));
  copy.set(view);
  return copy;
}

/** It takes over the dataset's arrays, and releases each once it is copied, so that the data is never held twice. */
export function shareDataset(dataset: Dataset): SharedDataset {
  const arrays: Values[] = [];
  const tables = Object.entries(dataset).flatMap(([name, table]) =>
    table ? [[name, packedForm(table)] as const] : [],
  );
  const outline = serialize(mapArrays(tables, (values) => Int32Array.of(arrays.push(values) - 1)));
  for (const [buffer, positions] of groupBy(arrays.keys(), (at) => arrays[at]!.buffer)) {
    if (buffer instanceof SharedArrayBuffer) continue;
    for (const at of positions) arrays[at] = sharedCopy(arrays[at]!);
    if (buffer.byteLength >= RELEASED_FROM_BYTES) structuredClone(undefined, { transfer: [buffer] });
  }
  return { outline: sharedCopy(outline), arrays };
}

export function datasetOf({ outline, arrays }: SharedDataset): Dataset {
  const tables = mapArrays(deserialize(outline) as Outline, (position) => arrays[position[0]!]!);
  return Object.fromEntries(tables.map(([name, table]) => [name, tableOf(table)]));
}

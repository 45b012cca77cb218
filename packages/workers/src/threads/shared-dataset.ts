import { deserialize, serialize } from "node:v8";
import { type Dataset, groupBy } from "@indexwright/core";
import type { Table } from "@indexwright/core/host";

type Values = Int32Array | Float64Array;

/** A dataset that is all in shared memory, so that sending it to a thread copies nothing. */
export interface SharedDataset {
  /** The dataset, serialised, with each typed array replaced by its position in `arrays`. */
  readonly outline: Uint8Array;
  readonly arrays: readonly Values[];
}

/** A smaller buffer may be part of Node's pool, which is not ours to release. */
const RELEASED_FROM_BYTES = 1 << 16;

function mapArrays(dataset: Dataset, map: (values: unknown) => unknown): unknown {
  const mapValues = <Value>(
    record: Readonly<Record<string, Value | undefined>>,
    of: (value: Value) => unknown,
  ): unknown => Object.fromEntries(Object.entries(record).map(([name, value]) => [name, value && of(value)]));
  const optional = (values: unknown): unknown => (values === undefined ? undefined : map(values));
  return mapValues(dataset, ({ columns, source, ...rest }: Table) => ({
    ...rest,
    columns: mapValues(columns, (column) => ({ ...column, values: map(column.values) })),
    source: source && { ...source, file: optional(source.file), row: optional(source.row) },
  }));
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
  const outline = serialize(mapArrays(dataset, (values) => arrays.push(values as Values) - 1));
  for (const [buffer, positions] of groupBy(arrays.keys(), (at) => arrays[at]!.buffer)) {
    if (buffer instanceof SharedArrayBuffer) continue;
    for (const at of positions) arrays[at] = sharedCopy(arrays[at]!);
    if (buffer.byteLength >= RELEASED_FROM_BYTES) structuredClone(undefined, { transfer: [buffer] });
  }
  return { outline: sharedCopy(outline), arrays };
}

export function datasetOf({ outline, arrays }: SharedDataset): Dataset {
  return mapArrays(deserialize(outline) as Dataset, (at) => arrays[at as number]) as Dataset;
}

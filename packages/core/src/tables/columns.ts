/** Marks a blank cell in a day column. A blank number is NaN, and blank text has the code -1. */
export const NO_DAY = -0x80000000;

export type Column =
  | { readonly type: "day"; readonly values: Int32Array }
  | { readonly type: "number"; readonly values: Float64Array }
  /** Each value is a position in the dictionary. Truth values are the texts `true` and `false`. */
  | { readonly type: "text"; readonly values: Int32Array; readonly dictionary: readonly string[] };

/** Where each row came from, for error messages. */
export interface Source {
  readonly files: readonly string[];
  /** For each row, a position in `files`. Absent if there is one file. */
  readonly file?: Int32Array;
  /** For each row, its number in that file. */
  readonly row?: Int32Array;
}

/** A table in typed columns. It is plain data, so it can be stored, or shared with a worker thread. */
export interface Table {
  readonly length: number;
  /** An optional column that the file lacks is absent. */
  readonly columns: Readonly<Record<string, Column | undefined>>;
  readonly source?: Source;
}

/** Tables by name, each as `prepareTable` left it. */
export type Dataset = Readonly<Record<string, Table | undefined>>;

export type Values = Int32Array | Float64Array;

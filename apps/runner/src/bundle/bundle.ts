export interface Bundle {
  /** The hash of its source. */
  readonly id: string;
  /** By path, the stamp of each file that it was made from. */
  readonly stamps: Readonly<Record<string, string>>;
  /** The URLs of the modules that it imports by a package's name. */
  readonly entries: readonly string[];
  /** Those of all Indexwright's own modules in it. */
  readonly inner: readonly string[];
  /** Of a function that takes a `Host`, and `require`. */
  readonly source: string;
}

/** What a bundle is given to run with. */
export interface Host extends Pick<Bundle, "id" | "entries" | "inner"> {
  holds(path: string): boolean;
  /** Node's own, which a script has no other way to call. */
  readonly import: (url: string) => Promise<unknown>;
  /** The exports of each module in the bundle, by the URL of its file. */
  readonly modules: Map<string, object>;
}

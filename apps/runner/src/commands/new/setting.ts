import { CORE, hostIn, type Package } from "@indexwright/project/internal";
import { HOST } from "../../library.js";
import type { Names } from "./names.js";

/** What a new package gets from the place that it is in. */
export interface Setting {
  readonly packageName: string;
  /** By path from the package's folder. */
  readonly files: Readonly<Record<string, string>>;
  /** To build, test and calculate it, from the folder `workIn`. */
  readonly commands: readonly string[];
  readonly workIn: string;
}

export const RUNNER: Package = hostIn(HOST);
export const CORE_RANGE = `^${CORE.version}`;

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

/** The fields of package.json that are the same in any place. */
export function sharedManifest({ id }: Names): object {
  return {
    description: `The Indexwright plugin for the index ${id}.`,
    type: "module",
    engines: { node: ">=20.19" },
    exports: {
      ".": { types: "./dist/index.d.ts", default: "./dist/index.js" },
      "./package.json": "./package.json",
    },
    files: ["dist", "!dist/.tsbuildinfo"],
  };
}

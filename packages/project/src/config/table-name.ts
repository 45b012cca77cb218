import { basename } from "node:path";
import { standardTables } from "@indexwright/core/host";

/** A file's key in the config's `formats`. It is never that of a standard table, which is the dataset's. */
export function tableNameOf(path: string): string {
  const name = basename(path).replace(/\.\w+(\.gz)?$/i, "");
  return Object.hasOwn(standardTables, name) ? `opening-${name}` : name;
}

import type { Published } from "@indexwright/ledger";
import type { IndexSource, Site } from "@indexwright/project/internal";

/** What a job has to work with, on its thread. */
export interface Scene {
  readonly site: Site;
  readonly published: Published<IndexSource>;
}

import type { Factsheet, Model } from "./model.js";

/** What a reader may see of a model. */
export interface Licence {
  readonly levelsOnly: boolean;
  /** Whether the levels of another index may be shown. Without an index, it is a series of the levels table. */
  readonly allows: (index: string | undefined) => boolean;
}

/** It names what stays, so that what a factsheet gains later is not given away. */
function levelsOf(sheet: Factsheet): Factsheet {
  const { id, name, versions, base, launch, disclosures, series, history, benchmarks } = sheet;
  return {
    id,
    name,
    versions,
    base,
    launch,
    disclosures,
    series,
    history,
    benchmarks,
    methods: [],
    reviews: [],
  };
}

export function licensed(model: Model, { levelsOnly, allows }: Licence): Model {
  const factsheets = model.factsheets.map((sheet) => ({
    ...(levelsOnly ? levelsOf(sheet) : sheet),
    benchmarks: sheet.benchmarks.filter(({ index }) => allows(index)),
  }));
  return levelsOnly
    ? { origin: model.origin, factsheets, securities: [], events: [] }
    : { ...model, factsheets };
}

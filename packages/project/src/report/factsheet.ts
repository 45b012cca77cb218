import { IndexwrightError } from "@indexwright/core";
import type { Published } from "@indexwright/ledger";
import { type Calculated, type Model, ModelBuilder } from "@indexwright/report/internal";
import type { IndexSource } from "../production/source.js";
import { subjectOf } from "./published.js";

/** The days of the contributors are replayed while a reader waits. */
const CONTRIBUTOR_MONTHS = 1;

/** What a config says about an index's factsheet. */
export interface FactsheetSettings {
  readonly benchmark?: string;
  readonly sectorField?: string;
}

/** The report's model of one published index, as plain JSON. */
export async function publishedFactsheet(
  published: Published<IndexSource>,
  id: string,
  { benchmark, sectorField }: FactsheetSettings = {},
): Promise<Model> {
  const indices = await published.indices();
  const own = indices.find((each) => each.id === id);
  if (!own)
    throw new IndexwrightError("config", "The ledger has no day of it.", "Publish it first.", { index: id });
  const subject = await subjectOf(published, own, Infinity);
  const { parents, underlyings } = subject.index.needs;
  const wanted = [benchmark, ...parents, ...underlyings.map(({ series }) => series)];
  const others: Calculated[] = [];
  for (const { id: index, method } of indices) {
    if (index === id || ![index, ...method.source.manifest.series].some((name) => wanted.includes(name)))
      continue;
    const levels = (await published.levels(index)).map((each) => ({ ...each, level: String(each.level) }));
    others.push({ index, series: (await published.standing(index)).engine.index.series, levels });
  }
  // A slip in the config costs its part of the factsheet, and not the whole.
  const { market } = subject;
  const names = indices.flatMap((each) => [each.id, ...each.method.source.manifest.series]);
  const lacksBenchmark =
    benchmark !== undefined && !names.includes(benchmark) && market.firstLevelDay(benchmark) === undefined;
  const lacksSectors = sectorField !== undefined && !market.hasField(sectorField);
  const gaps = [
    ...(lacksBenchmark ? [`The config's benchmark ${benchmark} has no levels in the ledger.`] : []),
    ...(lacksSectors ? [`The config's sectorField ${sectorField} is not among the ledger's facts.`] : []),
  ];
  const input = {
    subjects: [{ ...subject, benchmark: lacksBenchmark ? undefined : benchmark }],
    origin: { invented: own.method.source.invented },
    contributorMonths: CONTRIBUTOR_MONTHS,
    sectorField: lacksSectors ? undefined : sectorField,
  };
  const builder = new ModelBuilder(input, others);
  const sheet = builder.of(id);
  for await (const record of published.explainedRecords(id, (day) => sheet.wantsExplanations(day)))
    sheet.add(record);
  const model = builder.finish();
  return {
    ...model,
    factsheets: model.factsheets.map((each) => ({ ...each, disclosures: [...each.disclosures, ...gaps] })),
  };
}

import { IndexwrightError } from "@indexwright/core";
import { type Calculated, wantedBy } from "./benchmarks.js";
import { findingEvent } from "./events.js";
import { FactsheetBuilder } from "./factsheet.js";
import type { ReportInput } from "./input.js";
import type { Model } from "./model.js";
import { Securities } from "./securities.js";

/** The whole model: a factsheet for each index, and what they share. */
export class ModelBuilder {
  readonly #input: ReportInput;
  readonly #securities = new Securities();
  readonly #builders = new Map<string, FactsheetBuilder>();
  readonly #all: readonly Calculated[];

  /** `others` are indices without a factsheet, for those with one to be held against. */
  constructor(input: ReportInput, others: readonly Calculated[] = []) {
    const { subjects, contributorMonths = 12 } = input;
    this.#input = input;
    for (const market of new Set(subjects.map((subject) => subject.market))) this.#securities.addAll(market);
    for (const subject of subjects)
      this.#builders.set(
        subject.index.id,
        new FactsheetBuilder(subject, this.#securities, contributorMonths),
      );
    const own = subjects.map(({ index: { id, series } }) => ({
      index: id,
      series,
      levels: this.of(id).levels,
    }));
    this.#all = [...own, ...others];
    // A mistyped benchmark is refused before anything is calculated.
    for (const subject of subjects) wantedBy(subject, this.#all);
  }

  of(index: string): FactsheetBuilder {
    const builder = this.#builders.get(index);
    if (builder) return builder;
    throw new IndexwrightError("config", "The report has no such index.", "Add it to the subjects.", {
      index,
    });
  }

  finish(): Model {
    const { origin = {}, findings = [], sectorField } = this.#input;
    const builders = [...this.#builders.values()];
    const events = [
      ...findings.map((finding) => findingEvent(finding, this.#securities)),
      ...builders.flatMap((builder) => builder.events),
    ];
    const undated = Number.MAX_SAFE_INTEGER;
    return {
      origin,
      factsheets: builders.map((builder) => builder.finish(this.#all, sectorField)),
      securities: this.#securities.listings,
      events: events.sort((a, b) => (b.day ?? undated) - (a.day ?? undated)),
    };
  }
}

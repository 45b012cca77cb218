import type { Day, DayRecord } from "@indexwright/core";
import { ModelBuilder } from "./model/builder.js";
import type { ReportInput } from "./model/input.js";
import { loadAssets } from "./page/assets.js";
import { documentText } from "./page/document.js";

/**
 * Collects records, and makes one self-contained page of them. The same inputs give the same bytes.
 *
 * @example
 * ```ts
 * const report = new Report({ subjects: [{ index, market, to }] });
 * for (const record of calculate([index], market, { to, explain: true })) report.add(record);
 * await writeFile("report.html", await report.html());
 * ```
 */
export class Report {
  readonly #builder: ModelBuilder;

  constructor(input: ReportInput) {
    this.#builder = new ModelBuilder(input);
  }

  /** Whether it has a use for that day's explanations. Sections that lack theirs are left out. */
  wantsExplanations(index: string, day: Day): boolean {
    return this.#builder.of(index).wantsExplanations(day);
  }

  /** Each index's records have to come oldest first. */
  add(record: DayRecord): void {
    this.#builder.of(record.index).add(record);
  }

  async html(): Promise<string> {
    return documentText(this.#builder.finish(), await loadAssets("report"));
  }
}

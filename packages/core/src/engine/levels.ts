import type { Day } from "@indexwright/calendars";
import { IndexwrightError } from "../errors.js";
import type { LevelRecord } from "../plugin/records.js";
import type { Index } from "./configure.js";

const PLAIN_DECIMAL = /^-?\d+(\.\d+)?$/;

function faultOf({ series, level }: LevelRecord, isRepeated: boolean, index: Index): string | undefined {
  if (!index.series.some(({ name }) => name === series)) {
    return `It gave a level for ${series}, which is not one of the index's series.`;
  }
  if (isRepeated) return `It gave two levels for ${series}.`;
  if (typeof level === "string" && PLAIN_DECIMAL.test(level)) return undefined;
  return `The level of ${series} is ${String(level)}, where decimal text such as "100.00" is expected.`;
}

/** Anyone can bring a calculator, and what it returns gets published. */
export function checkLevels(levels: readonly LevelRecord[], index: Index, day: Day): void {
  levels.forEach((record, at) => {
    const problem = faultOf(record, levels.findIndex(({ series }) => series === record.series) < at, index);
    if (problem === undefined) return;
    const { plugin } = index.config.calculator ?? index.config;
    const place = { plugin: plugin.id, stage: "calculator", day };
    throw new IndexwrightError("plugin", problem, "Report this to the plugin's author.", place);
  });
}

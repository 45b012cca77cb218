export { performanceOf } from "./comparison/statistics.js";
export type { Drawdown, Performance, Point } from "./comparison/statistics.js";
export type { SeriesSummary, Variant } from "./comparison/summary.js";
export { targetTurnover } from "./comparison/turnover.js";
export type { ExplainedDay, ExplainedSecurity } from "./explain/day.js";
export type { ExplainedSeries } from "./explain/level.js";
export type { ExplainedSelection, RuleApplied, Verdict } from "./explain/selection.js";
export type { DatedNote } from "./files/index-results.js";

// For Indexwright's own packages. Nothing that only this file exports is promised to stay.

export * from "./index.js";
export { compareIndices, trackRecordOf } from "./comparison/indices.js";
export type { TrackRecord } from "./comparison/indices.js";
export { drawdowns } from "./comparison/statistics.js";
export { summarise } from "./comparison/summary.js";
export { tradedTurnover } from "./comparison/turnover.js";
export {
  COMPARISON_FILE,
  comparisonFile,
  isComparison,
  paramCells,
  sortedEntries,
  valueText,
  variedParams,
} from "./comparison/variants.js";
export { explainDay } from "./explain/day.js";
export type { Question } from "./explain/day.js";
export { replay, replayOf } from "./explain/replay.js";
export { addRecord, emptyResults } from "./files/index-results.js";
export type { IndexResults } from "./files/index-results.js";
export { inputFiles } from "./files/input-files.js";
export { anyDiscloses, joinRows, resultRows, resultTables } from "./files/result-files.js";
export type { ResultRows } from "./files/result-files.js";
export { BASKET_COLUMNS } from "./licensees/baskets.js";
export type { BasketRow } from "./licensees/baskets.js";
export { licenseeRowsOn } from "./licensees/files.js";
export type { LicenseeRows } from "./licensees/files.js";
export { NOTICE_COLUMNS } from "./licensees/notices.js";
export type { NoticeRow } from "./licensees/notices.js";
export { IntradayLevels } from "./live/intraday.js";
export type { Eve, LevelListener, Session } from "./live/intraday.js";
export { parseTick } from "./live/tick.js";

// The report's figures without its page, so that other tables can show the same ones.

export { performanceOf } from "./model/statistics.js";
export { targetTurnover } from "./model/turnover.js";

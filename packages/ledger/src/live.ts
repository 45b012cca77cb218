export { Intraday } from "./live/intraday.js";
export type { IntradayOptions, LevelListener, Session } from "./live/intraday.js";

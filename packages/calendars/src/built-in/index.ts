import type { ExchangeRules } from "../rules/holiday.js";
import { sydney } from "./australia.js";
import { toronto } from "./canada.js";
import { amsterdam, paris } from "./euronext.js";
import { eurex, frankfurt, stuttgart } from "./germany.js";
import { hongKong } from "./hong-kong.js";
import { milan } from "./italy.js";
import { tokyo } from "./japan.js";
import { seoul } from "./korea.js";
import { madrid } from "./spain.js";
import { stockholm } from "./sweden.js";
import { zurich } from "./switzerland.js";
import { london } from "./united-kingdom.js";
import { newYork } from "./united-states.js";

/** The built-in calendars by MIC. */
export const BUILT_IN: ReadonlyMap<string, ExchangeRules> = new Map([
  ["XAMS", amsterdam],
  ["XASX", sydney],
  ["XETR", frankfurt],
  ["XEUR", eurex],
  ["XFRA", frankfurt],
  ["XHKG", hongKong],
  ["XKRX", seoul],
  ["XLON", london],
  ["XMAD", madrid],
  ["XMIL", milan],
  ["XNAS", newYork],
  ["XNYS", newYork],
  ["XPAR", paris],
  ["XSTO", stockholm],
  ["XSTU", stuttgart],
  ["XSWX", zurich],
  ["XTKS", tokyo],
  ["XTSE", toronto],
]);

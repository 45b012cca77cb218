import { type Calendar, type Exchanges, weekdays } from "@indexwright/core";
import type { Params } from "./params.js";

export function exchangesOf({ calendar }: Params): string[] {
  return calendar === "weekdays" ? [] : [calendar].flat();
}

export function calendarOf(params: Params, exchanges: Exchanges): Calendar {
  return params.calendar === "weekdays" ? weekdays : exchanges.tradingDays(...exchangesOf(params));
}

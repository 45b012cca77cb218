import type { ExchangeRules } from "../rules/holiday.js";
import { assumption, christmasEve, continentalHolidays, newYearsEve } from "./common.js";

export const milan: ExchangeRules = {
  firstYear: 1999,
  holidays: [...continentalHolidays, assumption, christmasEve, newYearsEve],
};

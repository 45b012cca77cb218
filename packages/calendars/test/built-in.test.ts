import { dayOf, Exchanges, formatDay, parseDay, weekdays } from "../src/index.js";
import { describe, expect, it } from "vitest";

const exchanges = new Exchanges();
const MICS =
  "XAMS XASX XETR XEUR XFRA XHKG XKRX XLON XMAD XMIL XNAS XNYS XPAR XSTO XSTU XSWX XTKS XTSE".split(" ");
const daysIn = (calendar, year) => calendar.between(dayOf(year, 1, 0), dayOf(year, 12, 31));

describe("the built-in calendars", () => {
  it.each([
    ["XNYS", "2001-09-14", "closed", "after the September 11 attacks"],
    ["XNAS", "2012-10-30", "closed", "Hurricane Sandy"],
    ["XNYS", "2021-06-18", "open", "Juneteenth was first kept in 2022"],
    ["XNYS", "2022-06-20", "closed", "a Sunday's Juneteenth"],
    ["XNYS", "2021-12-24", "closed", "a Saturday's Christmas"],
    ["XNYS", "2021-12-31", "open", "a Saturday's New Year is lost"],
    ["XNYS", "2019-11-29", "early_close", "the day after Thanksgiving"],
    ["XTSE", "2021-05-24", "closed", "Victoria Day is the Monday before 25 May"],
    ["XTSE", "2020-05-25", "open", "and never the 25th itself"],
    ["XLON", "2022-12-27", "closed", "a Sunday's Christmas comes after Boxing Day"],
    ["XLON", "2021-12-28", "closed", "a whole weekend's Christmas takes two weekdays"],
    ["XLON", "2020-05-04", "open", "the bank holiday moved to VE Day"],
    ["XLON", "2022-09-19", "closed", "the Queen's funeral"],
    ["XLON", "2023-12-22", "early_close", "the Friday before Christmas"],
    ["XASX", "2020-01-27", "closed", "a Sunday's Australia Day"],
    ["XASX", "2021-04-26", "open", "a Sunday's Anzac Day is lost"],
    ["XSTU", "1999-06-03", "closed", "Corpus Christi, for the last time"],
    ["XETR", "2017-10-31", "closed", "500 years of the Reformation"],
    ["XEUR", "2017-10-31", "open", "which Eurex did not keep"],
    ["XFRA", "2022-10-03", "open", "Unity Day is a trading day again"],
    ["XPAR", "2021-07-14", "open", "Bastille Day"],
    ["XAMS", "2019-12-24", "early_close", "Christmas Eve"],
    ["XMIL", "2019-08-15", "closed", "Ferragosto"],
    ["XMAD", "2019-08-15", "open", "Assumption"],
    ["XSWX", "2019-08-01", "closed", "National Day"],
    ["XSTO", "2021-06-25", "closed", "Midsummer Eve"],
    ["XSTO", "2008-04-30", "early_close", "the eve of both May Day and Ascension"],
    ["XTKS", "2019-05-01", "closed", "the Emperor's accession"],
    ["XTKS", "2021-07-23", "closed", "Sports Day moved for the Olympics"],
    ["XTKS", "2020-10-01", "closed", "the outage"],
    ["XTKS", "2008-12-30", "early_close", "the year ended with a morning session"],
    ["XTKS", "2009-12-30", "open", "until 2009"],
    ["XHKG", "2023-01-25", "closed", "a Sunday's Lunar New Year adds a fourth day"],
    ["XHKG", "2010-02-17", "open", "which it did not in 2010"],
    ["XHKG", "2021-04-06", "closed", "Ching Ming fell on Easter Sunday"],
    ["XHKG", "2012-10-02", "closed", "Mid-Autumn met National Day"],
    ["XHKG", "2023-09-01", "closed", "Typhoon Saola"],
    ["XHKG", "2023-09-08", "closed", "a black rainstorm warning"],
    ["XHKG", "2029-09-24", "closed", "the day after Mid-Autumn is a Sunday"],
    ["XKRX", "2026-07-17", "closed", "Constitution Day is a holiday again"],
    ["XKRX", "2026-12-31", "closed", "the year's last weekday"],
    ["XKRX", "2017-10-06", "closed", "Chuseok met Foundation Day"],
    ["XKRX", "2025-05-06", "closed", "Buddha's Birthday met Children's Day"],
    ["XKRX", "2025-05-07", "open", "which earns one day, not two"],
    ["XKRX", "2018-06-13", "closed", "local elections, put off for Memorial Day"],
    ["XKRX", "2027-02-09", "closed", "Seollal is a day after China's New Year"],
  ])("%s on %s is %s: %s", (exchange, date, status) => {
    expect(exchanges.status(exchange, parseDay(date))).toBe(status);
  });

  it.each([
    ["XNYS", 2001, 248],
    ["XNYS", 2012, 250],
    ["XNYS", 2020, 253],
    ["XTKS", 2019, 241],
  ])("%s in %i has %i trading days", (exchange, year, count) => {
    expect(daysIn(exchanges.tradingDays(exchange), year)).toHaveLength(count);
  });

  // Easter's extremes, and two years in which the plain form of Gauss's formula is a week late.
  it.each(["2008-03-23", "2038-04-25", "2049-04-18", "2076-04-19", "2285-03-22"])(
    "close around Easter on %s",
    (date) => {
      const sunday = parseDay(date);
      expect(exchanges.tradingDays("XEUR").between(sunday - 4, sunday + 2)).toEqual([sunday - 3, sunday + 2]);
    },
  );

  it.each(MICS)("%s has between 2 and 22 holidays in each year from 2000 to 2040", (exchange) => {
    expect(exchanges.has(exchange)).toBe(true);
    for (let year = 2000; year <= 2040; year++) {
      const holidays = daysIn(weekdays, year).length - daysIn(exchanges.tradingDays(exchange), year).length;
      expect(holidays, `${year}`).toBeGreaterThanOrEqual(2);
      expect(holidays, `${year}`).toBeLessThanOrEqual(22);
    }
  });

  it("give Nasdaq the days of the New York Stock Exchange", () => {
    const fullDays = (exchange) => daysIn(exchanges.fullDays(exchange), 2025).map(formatDay);
    expect(fullDays("XNAS")).toEqual(fullDays("XNYS"));
  });
});
